// Finite-strain behaviour for MFront's generic interface, written by umatgen 0.3.0. To change it,
// change the material and build again. The values of the constants are in the input card.
//
// Contents, by line
//    121  umatgen1_point: One step of one point
//    205    Functions of the volume ratios
//    237    Weights of N3
//    276    History of N3
//    353    Contractions
//    428    Cauchy stress
//    521    Accuracy
//    563    Tangent, from the second derivatives
//    625    Tangent at a fixed L
//    641    Tangent, with the change of volume
//    680    Results
//    722  umatgen_unpack: A deformation gradient of the interface as ...
//    735  umatgen_invert: The inverse g of F
//    752  umatgen_piola: The Piola-Kirchhoff stresses P = J s F^-T ...
//    774  umatgen_by_gradient: The change of the stress by each ...
//    801  umatgen_first_by_gradient: dP/dF, from dP = dtau F^-T - P ...
//    856  umatgen_second_by_strain: dS/dE = J Q c Q^T
//    921  umatgen_tangent: The tangent that the solver asks for, ...
//    954  umatgen_stress: The stress that the solver asks for
//    983  umatgen_fail: The interface's failure
//   1006  umatgen_integrate1: One step of YEOH
//   1058  YEOH_Tridimensional: The entry point
//   1063  YEOH_PlaneStrain: The entry point
//   1068  YEOH_GeneralisedPlaneStrain: The entry point
//   1073  YEOH_Axisymmetrical: The entry point
//
// The model is that of Castonguay, Fernandes, Puso and Aubry, "A Hereditary Integral, Transient
// Network Approach to Modeling Permanent Set and Viscoelastic Response in Polymers". W is the
// energy of a network per original volume. Chains break at the rate k and form, free of stress, at
// the rate g (by default g = k). W is a function of the deformation since a chain's birth.
//
// Material 1: YEOH
//   Nearly incompressible rubber with one permanent and one transient Yeoh network.
//   The constants of yeoh are for time in s and stress in MPa.
//   Network 1, permanent, bulk
//     W = K*(J - 1)^2/2
//   Network 2, permanent, yeoh
//     W = C10*(I1bar - 3) + C20*(I1bar - 3)^2 + C30*(I1bar - 3)^3
//   Network 3, transient, yeoh
//     W = C10*(I1bar - 3) + C20*(I1bar - 3)^2 + C30*(I1bar - 3)^3
//     k = rate
//   Integration rule: linear
//
//   Constants: 8
//       1  1.K (stress), > 0
//       2  2.C10 (stress), >= 0
//       3  2.C20 (stress)
//       4  2.C30 (stress)
//       5  3.C10 (stress), >= 0
//       6  3.C20 (stress)
//       7  3.C30 (stress)
//       8  3.rate (1/time), >= 0
//   State variables: 85, all zero at the start. A history is stored less its undeformed value
//           1-6  N3_H1: history of J^(5/3) C^(-1)
//          7-27  N3_H2: history of J^(7/3) C^(-1) x C^(-1)
//         28-83  N3_H3: history of J^3 C^(-1) x C^(-1) x C^(-1)
//            84  N3_NEWEST: weight of the latest birth
//            85  N3_ENERGY: stored energy
//   Operations a point, over all branches of the code:
//     umatgen1_point: 2297
//
// A status is 0, or says why there is no result:
//     1  STATUS_VOLUME: det F is not positive
//     2  STATUS_NOT_FINITE: the result is not finite
//     4  STATUS_CONSTANTS: a constant is out of bounds
//     6  STATUS_TIME: the time increment is negative
//    16  STATUS_PROCEDURE: harmonic analysis is not supported
//    20  STATUS_PRECISION: at this stretch, rounding would spoil the stress by more than a
//    thousandth
//
// After a material's state variables the wrapper keeps F - I, the temperature and the fields of the
// last step, a flag that there was one, and the factor by which that step could have been longer.
// Compile with: cc -O2 -shared -fPIC behaviour.c -o libumatgen.so -lm

#include <float.h>
#include <math.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#ifdef __cplusplus
#define UMATGEN_LINKAGE extern "C"
#else
#define UMATGEN_LINKAGE
#endif
#ifdef _WIN32
#define UMATGEN_EXPORT UMATGEN_LINKAGE __declspec(dllexport)
#else
#define UMATGEN_EXPORT UMATGEN_LINKAGE __attribute__((visibility("default")))
#endif

enum { STATUS_VOLUME = 1, STATUS_NOT_FINITE = 2, STATUS_CONSTANTS = 4, STATUS_TIME = 6,
    STATUS_PROCEDURE = 16, STATUS_PRECISION = 20 };
enum { N3_NEWEST = 83, N3_ENERGY = 84 };
static const double THIRD = 0.3333333333333333;
static const double SIXTH = 0.16666666666666666;
static const double NEAR_ZERO = 1e-100;
static const double NEAR_OVERFLOW = 1e+300;
// A matrix is stored by columns: AT12 is the place of its entry 12.
enum { AT11 = 0, AT21 = 1, AT31 = 2, AT12 = 3, AT22 = 4, AT32 = 5, AT13 = 6, AT23 = 7, AT33 = 8 };
enum { STEP_FAILED = -1, STEP_DONE = 1, SOUND_REQUEST = 100, MESSAGE_SIZE = 512 };
static const double CUTBACK = 0.25, LARGEST_RATIO = 1e6, IDENTITY[9] = {1, 0, 0, 0, 1, 0, 0, 0, 1};

// One step of one point. If the status is not 0, stress and state are untouched.
//   rounding: relative precision in which the host keeps the state
//   props: the constants
//   f0: deformation gradient at the start of the step
//   f1: deformation gradient at its end
//   dt: time increment
//   state: the state variables
//   want_tangent: 0 skips the tangent
//   stress: Cauchy stress
//   tangent: Jaumann rate of Kirchhoff stress over J, by strain
//   energy: stored energy per original volume
//   dissipation: the step's dissipation per original volume
//   dt_ratio: with the tangent, the factor by which the step could grow
static int umatgen1_point(double rounding, const double *__restrict props, const double *__restrict
    f0, const double *__restrict f1, double dt, double *__restrict state, int want_tangent, double
    *__restrict stress, double *__restrict tangent, double *__restrict energy, double *__restrict
    dissipation, double *__restrict dt_ratio) {
  // From 1/2 to 2, arithmetic is quicker than log and exp
  const double NEAR_MIDDLE = 1.25, NEAR_RADIUS = 0.75;
  // J^(-1/3) to 4e-4, in powers of J - 1. The binomial series of (1 - miss)^(-1/3) corrects that
  // guess
  const double GUESS1 = -0.33075, GUESS2 = 0.22251, GUESS3 = -0.20415, GUESS4 = 0.17274, GUESS5 =
      -0.06685;
  // Below this x the quotients of the weights lose digits
  const double SMALL_X = 0.125;
  // x is cut off here, so that exp(-x) cannot underflow
  const double LARGEST_X = 200.0;
  // A relaxed branch still counts with this share of its modulus
  const double LEAST_SHARE = 0.005;
  // An error is measured against at least the stress of this strain
  const double LEAST_STRAIN = 0.002;
  // The largest dt_ratio, and the inverse of the smallest
  const double LARGEST_RATIO = 1000.0;
  // The error that draws a warning where no accuracy is asked for
  const double GROSS_ERROR = 0.15;
  // Below this sum of x + w1 a step cannot err so much
  const double SHORT_STEP = 0.3;
  // The share of the stress that rounding may spoil
  const double ROUNDING_LIMIT = 0.001;
  static const double unit_H1_N3[] = {1, 1, 1, 0, 0, 0};
  static const double unit_H2_N3[] = {1, 1, 1, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0};
  static const double unit_H3_N3_22[] = {1, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0};
  static const double unit_H3_N3_33[] = {1, 0, 0, 0, 0, 0, 0, 0, 0, 0};
  double K_N1, C10_N2, C20_N2, C30_N2, C10_N3, C20_N3, C30_N3, rate_N3, cof_11, cof_12, cof_13, J;
  double cof0_11, cof0_12, cof0_13, J0, J_m1, J0_m1, v1, guess_J0_m1_3, miss_J0_m1_3, v2, J0_m1_3;
  double J0_m5_3, J0_m3, J_less_1, guess_J_m1_3, miss_J_m1_3, v3, J_m1_3, J_m2_3, J_m4_3, J_m2;
  double x_N3, v4, v5, late_N3, m_N3, v6, e_N3, v7, m_N3_v2, early_N3, w0_N3, w1_N3, cof0_21;
  double cof0_22, cof0_23, cof0_31, cof0_32, cof0_33, C_11, C_22, C_33, C_12, C_13, C_23, trC;
  double twice_C_12, twice_C_13, twice_C_23, born_N3, born_H1_N3, adjC0[6], H1_N3[6], born_H2_N3;
  double A2_N3[21], H2_N3[20], H2_N3_23_23, born_H3_N3, born_H3_N3_11, H3_N3_11[20];
  double H3_N3_11_23_23, born_H3_N3_22, H3_N3_22[14], H3_N3_22_23_23, born_H3_N3_33, H3_N3_33[10];
  double born_H3_N3_12, H3_N3_12[6], born_H3_N3_13, H3_N3_13_13_13, H3_N3_13_13_23, H3_N3_13_23_23;
  double born_H3_N3_23, H3_N3_23_23_23, W_N1, I1bar, I1bar_less_3, W_N2, W, H1C_N3, H2C_N3_11;
  double H2C_N3_22, H2C_N3_33, H2C_N3_12, H2C_N3_13, H2C_N3_23, H2CC_N3, H3C_N3_11_11;
  double H3C_N3_11_22, H3C_N3_11_33, H3C_N3_11_12, H3C_N3_11_13, H3C_N3_11_23, H3C_N3_22_22;
  double H3C_N3_22_33, H3C_N3_22_12, H3C_N3_22_13, H3C_N3_22_23, H3C_N3_33_33, H3C_N3_33_12;
  double H3C_N3_33_13, H3C_N3_33_23, H3C_N3_12_12, H3C_N3_12_13, H3C_N3_12_23, H3C_N3_13_13;
  double H3C_N3_13_23, H3C_N3_23_23, H3CC_N3_11, H3CC_N3_22, H3CC_N3_33, H3CC_N3_12, H3CC_N3_13;
  double H3CC_N3_23, H3CCC_N3, Q_11[6], Q_22[6], Q_33[6], Q_12[6], Q_13[6], Q_23[6], dW_N2_dtrC;
  double two_over_J, Sfactor_trC, c_H1_N3, Sfactor_H1_N3, c_H2_N3, Sfactor_H2_N3, Sfactor_H3_N3;
  double S_11, S_22, S_33, S_12, S_13, S_23, BSB[6], dW_N1_dlnJ, mean, sigma_11, sigma_22;
  double sigma_33, v8, energy_N3, dissipated_fraction_N3, size_H2_N3, size_H3_N3;
  double stress_and_modulus, v9, largest_H2_N3, v10, largest_H3_N3, C0_33, change_C_33, C0_11;
  double change_C_11, C0_22, change_C_22, C0_23, change_C_23, C0_12, change_C_12, C0_13;
  double change_C_13, v11, trace_step, v12, v13, I2_step, shear_step, lag_N3, shear_N3, error_N3;
  double v14, v15, dilatation, step_bulk, shear_N2, step_shear, stress_size, error, v17;
  double d2W_N2_dtrC_dtrC, four_over_J, Kfactor_trC, Kfactor_H2_N3, Kfactor_H3_N3, K_11_11;
  double K_11_22, K_11_33, K_11_12, K_11_13, K_11_23, K_22_22, K_22_33, K_22_12, K_22_13, K_22_23;
  double K_33_33, K_33_12, K_33_13, K_33_23, K_12_12, K_12_13, K_12_23, K_13_13, K_13_23, K_23_23;
  double QK_11[6], QK_22[6], QK_33[6], QK_12[6], QK_13[6], QK_23[6], QKQ_11[6], QKQ_22[6];
  double QKQ_33[4], QKQ_12[4], QKQ_13[2], QKQ_23[2], Dshape_11_11, Dshape_11_12, Dshape_11_13;
  double Dshape_22_22, Dshape_22_12, Dshape_22_23, Dshape_33_33, Dshape_33_13, Dshape_33_23, r_11;
  double r_22, r_33, r_12, r_13, r_23, d2W_N1_dlnJ_dlnJ, half_bulk, q_11_v2, q_22_v2, q_33_v2;
  // The constants. N1 is network 1
  K_N1 = props[0];
  C10_N2 = props[1];
  C20_N2 = props[2];
  C30_N2 = props[3];
  C10_N3 = props[4];
  C20_N3 = props[5];
  C30_N3 = props[6];
  rate_N3 = props[7];
  if (!(K_N1 > 0 && C10_N2 >= 0 && C10_N3 >= 0 && rate_N3 >= 0)) return STATUS_CONSTANTS;
  // Time runs forwards
  if (!(dt >= 0)) return STATUS_TIME;
  // The deformation at the end of the step: J = det F > 0
  cof_11 = f1[AT22]*f1[AT33] - f1[AT23]*f1[AT32];
  cof_12 = f1[AT23]*f1[AT31] - f1[AT21]*f1[AT33];
  cof_13 = f1[AT21]*f1[AT32] - f1[AT22]*f1[AT31];
  J = f1[AT13]*cof_13 + (f1[AT11]*cof_11 + f1[AT12]*cof_12);
  if (!(J > 0)) return STATUS_VOLUME;
  // The deformation at the start of the step: J0 = det F0 > 0
  cof0_11 = f0[AT22]*f0[AT33] - f0[AT23]*f0[AT32];
  cof0_12 = f0[AT23]*f0[AT31] - f0[AT21]*f0[AT33];
  cof0_13 = f0[AT21]*f0[AT32] - f0[AT22]*f0[AT31];
  J0 = f0[AT13]*cof0_13 + (f0[AT11]*cof0_11 + f0[AT12]*cof0_12);
  if (!(J0 > 0)) return STATUS_VOLUME;
  // Functions of the volume ratios. A name gives the power: m is minus, so J_m2_3 would be J^(-2/3)
  J_m1 = 1/J;
  J0_m1 = 1/J0;
  if (fabs(J0 - NEAR_MIDDLE) < NEAR_RADIUS) {
    v1 = (J0 - 1)*(J0 - 1);
    guess_J0_m1_3 = 1 + (J0 - 1)*GUESS1 + (GUESS2 + (J0 - 1)*GUESS3)*v1 + (GUESS4 + (J0 -
        1)*GUESS5)*(v1*v1);
    miss_J0_m1_3 = 1 - J0*guess_J0_m1_3*(guess_J0_m1_3*guess_J0_m1_3);
    v2 = guess_J0_m1_3*miss_J0_m1_3*(THIRD + 2.0/9*miss_J0_m1_3 + (14.0/81 +
        35.0/243*miss_J0_m1_3)*(miss_J0_m1_3*miss_J0_m1_3) +
        91.0/729*(miss_J0_m1_3*miss_J0_m1_3*(miss_J0_m1_3*miss_J0_m1_3)));
    J0_m1_3 = guess_J0_m1_3 + v2;
  } else {
    J0_m1_3 = exp(-THIRD*log(J0));
  }
  J0_m5_3 = J0_m1_3*(J0_m1_3*J0_m1_3*(J0_m1_3*J0_m1_3));
  J0_m3 = J0_m1*(J0_m1*J0_m1);
  J_less_1 = J - 1;
  if (fabs(J - NEAR_MIDDLE) < NEAR_RADIUS) {
    guess_J_m1_3 = 1 + J_less_1*GUESS1 + (GUESS2 + J_less_1*GUESS3)*(J_less_1*J_less_1) + (GUESS4 +
        J_less_1*GUESS5)*(J_less_1*J_less_1*(J_less_1*J_less_1));
    miss_J_m1_3 = 1 - J*guess_J_m1_3*(guess_J_m1_3*guess_J_m1_3);
    v3 = guess_J_m1_3*miss_J_m1_3*(THIRD + 2.0/9*miss_J_m1_3 + (14.0/81 +
        35.0/243*miss_J_m1_3)*(miss_J_m1_3*miss_J_m1_3) +
        91.0/729*(miss_J_m1_3*miss_J_m1_3*(miss_J_m1_3*miss_J_m1_3)));
    J_m1_3 = guess_J_m1_3 + v3;
  } else {
    J_m1_3 = exp(-THIRD*log(J));
  }
  J_m2_3 = J_m1_3*J_m1_3;
  J_m4_3 = J_m2_3*J_m2_3;
  J_m2 = J_m1*J_m1;
  // Weights of N3: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early, early = (m - e)/x; w1 = g
  // dt late, late = (1 - m)/x. For a small x, by series
  x_N3 = rate_N3*dt;
  if (x_N3 < SMALL_X) {
    v4 = x_N3*x_N3*(x_N3*x_N3);
    v5 = 0.5 - SIXTH*x_N3 + (1.0/24 - 1.0/120*x_N3)*(x_N3*x_N3) + (1.0/720 - 1.0/5040*x_N3 +
        (1.0/40320 - 1.0/362880*x_N3)*(x_N3*x_N3))*v4;
    late_N3 = v5 + 1.0/3628800*(v4*v4);
    m_N3 = 1 - x_N3*late_N3;
    e_N3 = 1 - x_N3*m_N3;
    early_N3 = m_N3 - late_N3;
  } else {
    v6 = x_N3 < LARGEST_X ? x_N3 : LARGEST_X;
    e_N3 = exp(-v6);
    v7 = 1/(NEAR_ZERO + x_N3);
    m_N3_v2 = v7*(1 - e_N3);
    early_N3 = v7*(m_N3_v2 - e_N3);
    late_N3 = v7*(1 - m_N3_v2);
  }
  w0_N3 = x_N3*early_N3;
  w1_N3 = x_N3*late_N3;
  // The adjugate of C0 = F0^T F0, which is its inverse times J^2, from the cofactors
  cof0_21 = f0[AT13]*f0[AT32] - f0[AT12]*f0[AT33];
  cof0_22 = f0[AT11]*f0[AT33] - f0[AT13]*f0[AT31];
  cof0_23 = f0[AT12]*f0[AT31] - f0[AT11]*f0[AT32];
  cof0_31 = f0[AT12]*f0[AT23] - f0[AT13]*f0[AT22];
  cof0_32 = f0[AT13]*f0[AT21] - f0[AT11]*f0[AT23];
  cof0_33 = f0[AT11]*f0[AT22] - f0[AT12]*f0[AT21];
  // C = F^T F
  C_11 = f1[AT31]*f1[AT31] + (f1[AT11]*f1[AT11] + f1[AT21]*f1[AT21]);
  C_22 = f1[AT32]*f1[AT32] + (f1[AT12]*f1[AT12] + f1[AT22]*f1[AT22]);
  C_33 = f1[AT33]*f1[AT33] + (f1[AT13]*f1[AT13] + f1[AT23]*f1[AT23]);
  C_12 = f1[AT31]*f1[AT32] + (f1[AT11]*f1[AT12] + f1[AT21]*f1[AT22]);
  C_13 = f1[AT31]*f1[AT33] + (f1[AT11]*f1[AT13] + f1[AT21]*f1[AT23]);
  C_23 = f1[AT32]*f1[AT33] + (f1[AT12]*f1[AT13] + f1[AT22]*f1[AT23]);
  trC = C_33 + (C_11 + C_22);
  twice_C_12 = 2*C_12;
  twice_C_13 = 2*C_13;
  twice_C_23 = 2*C_23;
  // History of N3: H = e (stored + unit) + born A, where A is taken at the start of the step, unit
  // is A when undeformed, and born = w0 + e w1 with the w1 of the step before. Components run as in
  // the state
  born_N3 = w0_N3 + state[N3_NEWEST]*e_N3;
  born_H1_N3 = J0_m1_3*born_N3;
  adjC0[0] = cof0_31*cof0_31 + (cof0_11*cof0_11 + cof0_21*cof0_21);
  adjC0[1] = cof0_32*cof0_32 + (cof0_12*cof0_12 + cof0_22*cof0_22);
  adjC0[2] = cof0_33*cof0_33 + (cof0_13*cof0_13 + cof0_23*cof0_23);
  adjC0[3] = cof0_31*cof0_32 + (cof0_11*cof0_12 + cof0_21*cof0_22);
  adjC0[4] = cof0_31*cof0_33 + (cof0_11*cof0_13 + cof0_21*cof0_23);
  adjC0[5] = cof0_32*cof0_33 + (cof0_12*cof0_13 + cof0_22*cof0_23);
  for (int p = 0; p < 6; p++) {
    H1_N3[p] = e_N3*(state[p] + unit_H1_N3[p]) + born_H1_N3*adjC0[p];
  }
  born_H2_N3 = J0_m5_3*born_N3;
  A2_N3[0] = adjC0[0]*adjC0[0];
  A2_N3[1] = adjC0[0]*adjC0[1];
  A2_N3[2] = adjC0[0]*adjC0[2];
  A2_N3[3] = adjC0[0]*adjC0[3];
  A2_N3[4] = adjC0[0]*adjC0[4];
  A2_N3[5] = adjC0[0]*adjC0[5];
  A2_N3[6] = adjC0[1]*adjC0[1];
  A2_N3[7] = adjC0[1]*adjC0[2];
  A2_N3[8] = adjC0[1]*adjC0[3];
  A2_N3[9] = adjC0[1]*adjC0[4];
  A2_N3[10] = adjC0[1]*adjC0[5];
  A2_N3[11] = adjC0[2]*adjC0[2];
  A2_N3[12] = adjC0[2]*adjC0[3];
  A2_N3[13] = adjC0[2]*adjC0[4];
  A2_N3[14] = adjC0[2]*adjC0[5];
  A2_N3[15] = adjC0[3]*adjC0[3];
  A2_N3[16] = adjC0[3]*adjC0[4];
  A2_N3[17] = adjC0[3]*adjC0[5];
  A2_N3[18] = adjC0[4]*adjC0[4];
  A2_N3[19] = adjC0[4]*adjC0[5];
  A2_N3[20] = adjC0[5]*adjC0[5];
  #pragma GCC unroll 2
  for (int p = 0; p < 20; p++) {
    H2_N3[p] = e_N3*(state[p + 6] + unit_H2_N3[p]) + born_H2_N3*A2_N3[p];
  }
  H2_N3_23_23 = e_N3*state[26] + born_H2_N3*A2_N3[20];
  born_H3_N3 = J0_m3*born_N3;
  born_H3_N3_11 = adjC0[0]*born_H3_N3;
  #pragma GCC unroll 2
  for (int p = 0; p < 20; p++) {
    H3_N3_11[p] = e_N3*(unit_H2_N3[p] + state[p + 27]) + A2_N3[p]*born_H3_N3_11;
  }
  H3_N3_11_23_23 = e_N3*state[47] + A2_N3[20]*born_H3_N3_11;
  born_H3_N3_22 = adjC0[1]*born_H3_N3;
  #pragma GCC unroll 2
  for (int p = 0; p < 14; p++) {
    H3_N3_22[p] = e_N3*(state[p + 48] + unit_H3_N3_22[p]) + born_H3_N3_22*A2_N3[p + 6];
  }
  H3_N3_22_23_23 = e_N3*state[62] + A2_N3[20]*born_H3_N3_22;
  born_H3_N3_33 = adjC0[2]*born_H3_N3;
  #pragma GCC unroll 2
  for (int p = 0; p < 10; p++) {
    H3_N3_33[p] = e_N3*(state[p + 63] + unit_H3_N3_33[p]) + born_H3_N3_33*A2_N3[p + 11];
  }
  born_H3_N3_12 = adjC0[3]*born_H3_N3;
  for (int p = 0; p < 6; p++) {
    H3_N3_12[p] = e_N3*state[p + 73] + born_H3_N3_12*A2_N3[p + 15];
  }
  born_H3_N3_13 = adjC0[4]*born_H3_N3;
  H3_N3_13_13_13 = e_N3*state[79] + A2_N3[18]*born_H3_N3_13;
  H3_N3_13_13_23 = e_N3*state[80] + A2_N3[19]*born_H3_N3_13;
  H3_N3_13_23_23 = e_N3*state[81] + A2_N3[20]*born_H3_N3_13;
  born_H3_N3_23 = adjC0[5]*born_H3_N3;
  H3_N3_23_23_23 = e_N3*state[82] + A2_N3[20]*born_H3_N3_23;
  // Permanent networks: the invariants, the energy W, and its derivatives by the traces of the
  // powers of C
  W_N1 = 0.5*(K_N1*(J_less_1*J_less_1));
  I1bar = J_m2_3*trC;
  I1bar_less_3 = I1bar - 3;
  W_N2 = C10_N2*I1bar_less_3 + (C20_N2*(I1bar_less_3*I1bar_less_3) +
      C30_N2*(I1bar_less_3*(I1bar_less_3*I1bar_less_3)));
  W = W_N1 + W_N2;
  // Contractions: the energy of a term is its coefficient c, times a function of J, times H
  // contracted with a power of C on each pair of indices. HC is H : C, HCC is HC : C, and so on;
  // those with one or two pairs left give the first and second derivatives
  H1C_N3 = H1_N3[4]*twice_C_13 + H1_N3[5]*twice_C_23 + (H1_N3[0]*C_11 + H1_N3[1]*C_22 +
      (H1_N3[2]*C_33 + H1_N3[3]*twice_C_12));
  H2C_N3_11 = H2_N3[4]*twice_C_13 + H2_N3[5]*twice_C_23 + (H2_N3[0]*C_11 + H2_N3[1]*C_22 +
      (H2_N3[2]*C_33 + H2_N3[3]*twice_C_12));
  H2C_N3_22 = H2_N3[9]*twice_C_13 + H2_N3[10]*twice_C_23 + (H2_N3[1]*C_11 + H2_N3[6]*C_22 +
      (H2_N3[7]*C_33 + H2_N3[8]*twice_C_12));
  H2C_N3_33 = H2_N3[13]*twice_C_13 + H2_N3[14]*twice_C_23 + (H2_N3[2]*C_11 + H2_N3[7]*C_22 +
      (H2_N3[11]*C_33 + H2_N3[12]*twice_C_12));
  H2C_N3_12 = H2_N3[16]*twice_C_13 + H2_N3[17]*twice_C_23 + (H2_N3[3]*C_11 + H2_N3[8]*C_22 +
      (H2_N3[12]*C_33 + H2_N3[15]*twice_C_12));
  H2C_N3_13 = H2_N3[18]*twice_C_13 + H2_N3[19]*twice_C_23 + (H2_N3[4]*C_11 + H2_N3[9]*C_22 +
      (H2_N3[13]*C_33 + H2_N3[16]*twice_C_12));
  H2C_N3_23 = H2_N3[19]*twice_C_13 + H2_N3_23_23*twice_C_23 + (H2_N3[5]*C_11 + H2_N3[10]*C_22 +
      (H2_N3[14]*C_33 + H2_N3[17]*twice_C_12));
  H2CC_N3 = twice_C_13*H2C_N3_13 + twice_C_23*H2C_N3_23 + (C_11*H2C_N3_11 + C_22*H2C_N3_22 +
      (C_33*H2C_N3_33 + twice_C_12*H2C_N3_12));
  H3C_N3_11_11 = H3_N3_11[4]*twice_C_13 + H3_N3_11[5]*twice_C_23 + (H3_N3_11[0]*C_11 +
      H3_N3_11[1]*C_22 + (H3_N3_11[2]*C_33 + H3_N3_11[3]*twice_C_12));
  H3C_N3_11_22 = H3_N3_11[9]*twice_C_13 + H3_N3_11[10]*twice_C_23 + (H3_N3_11[1]*C_11 +
      H3_N3_11[6]*C_22 + (H3_N3_11[7]*C_33 + H3_N3_11[8]*twice_C_12));
  H3C_N3_11_33 = H3_N3_11[13]*twice_C_13 + H3_N3_11[14]*twice_C_23 + (H3_N3_11[2]*C_11 +
      H3_N3_11[7]*C_22 + (H3_N3_11[11]*C_33 + H3_N3_11[12]*twice_C_12));
  H3C_N3_11_12 = H3_N3_11[16]*twice_C_13 + H3_N3_11[17]*twice_C_23 + (H3_N3_11[3]*C_11 +
      H3_N3_11[8]*C_22 + (H3_N3_11[12]*C_33 + H3_N3_11[15]*twice_C_12));
  H3C_N3_11_13 = H3_N3_11[18]*twice_C_13 + H3_N3_11[19]*twice_C_23 + (H3_N3_11[4]*C_11 +
      H3_N3_11[9]*C_22 + (H3_N3_11[13]*C_33 + H3_N3_11[16]*twice_C_12));
  H3C_N3_11_23 = H3_N3_11[19]*twice_C_13 + H3_N3_11_23_23*twice_C_23 + (H3_N3_11[5]*C_11 +
      H3_N3_11[10]*C_22 + (H3_N3_11[14]*C_33 + H3_N3_11[17]*twice_C_12));
  H3C_N3_22_22 = H3_N3_22[3]*twice_C_13 + H3_N3_22[4]*twice_C_23 + (H3_N3_11[6]*C_11 +
      H3_N3_22[0]*C_22 + (H3_N3_22[1]*C_33 + H3_N3_22[2]*twice_C_12));
  H3C_N3_22_33 = H3_N3_22[7]*twice_C_13 + H3_N3_22[8]*twice_C_23 + (H3_N3_11[7]*C_11 +
      H3_N3_22[1]*C_22 + (H3_N3_22[5]*C_33 + H3_N3_22[6]*twice_C_12));
  H3C_N3_22_12 = H3_N3_22[10]*twice_C_13 + H3_N3_22[11]*twice_C_23 + (H3_N3_11[8]*C_11 +
      H3_N3_22[2]*C_22 + (H3_N3_22[6]*C_33 + H3_N3_22[9]*twice_C_12));
  H3C_N3_22_13 = H3_N3_22[12]*twice_C_13 + H3_N3_22[13]*twice_C_23 + (H3_N3_11[9]*C_11 +
      H3_N3_22[3]*C_22 + (H3_N3_22[7]*C_33 + H3_N3_22[10]*twice_C_12));
  H3C_N3_22_23 = H3_N3_22[13]*twice_C_13 + H3_N3_22_23_23*twice_C_23 + (H3_N3_11[10]*C_11 +
      H3_N3_22[4]*C_22 + (H3_N3_22[8]*C_33 + H3_N3_22[11]*twice_C_12));
  H3C_N3_33_33 = H3_N3_33[2]*twice_C_13 + H3_N3_33[3]*twice_C_23 + (H3_N3_11[11]*C_11 +
      H3_N3_22[5]*C_22 + (H3_N3_33[0]*C_33 + H3_N3_33[1]*twice_C_12));
  H3C_N3_33_12 = H3_N3_33[5]*twice_C_13 + H3_N3_33[6]*twice_C_23 + (H3_N3_11[12]*C_11 +
      H3_N3_22[6]*C_22 + (H3_N3_33[1]*C_33 + H3_N3_33[4]*twice_C_12));
  H3C_N3_33_13 = H3_N3_33[7]*twice_C_13 + H3_N3_33[8]*twice_C_23 + (H3_N3_11[13]*C_11 +
      H3_N3_22[7]*C_22 + (H3_N3_33[2]*C_33 + H3_N3_33[5]*twice_C_12));
  H3C_N3_33_23 = H3_N3_33[8]*twice_C_13 + H3_N3_33[9]*twice_C_23 + (H3_N3_11[14]*C_11 +
      H3_N3_22[8]*C_22 + (H3_N3_33[3]*C_33 + H3_N3_33[6]*twice_C_12));
  H3C_N3_12_12 = H3_N3_12[1]*twice_C_13 + H3_N3_12[2]*twice_C_23 + (H3_N3_11[15]*C_11 +
      H3_N3_22[9]*C_22 + (H3_N3_33[4]*C_33 + H3_N3_12[0]*twice_C_12));
  H3C_N3_12_13 = H3_N3_12[3]*twice_C_13 + H3_N3_12[4]*twice_C_23 + (H3_N3_11[16]*C_11 +
      H3_N3_22[10]*C_22 + (H3_N3_33[5]*C_33 + H3_N3_12[1]*twice_C_12));
  H3C_N3_12_23 = H3_N3_12[4]*twice_C_13 + H3_N3_12[5]*twice_C_23 + (H3_N3_11[17]*C_11 +
      H3_N3_22[11]*C_22 + (H3_N3_33[6]*C_33 + H3_N3_12[2]*twice_C_12));
  H3C_N3_13_13 = H3_N3_13_13_13*twice_C_13 + H3_N3_13_13_23*twice_C_23 + (H3_N3_11[18]*C_11 +
      H3_N3_22[12]*C_22 + (H3_N3_33[7]*C_33 + H3_N3_12[3]*twice_C_12));
  H3C_N3_13_23 = H3_N3_13_13_23*twice_C_13 + H3_N3_13_23_23*twice_C_23 + (H3_N3_11[19]*C_11 +
      H3_N3_22[13]*C_22 + (H3_N3_33[8]*C_33 + H3_N3_12[4]*twice_C_12));
  H3C_N3_23_23 = H3_N3_13_23_23*twice_C_13 + H3_N3_23_23_23*twice_C_23 + (H3_N3_11_23_23*C_11 +
      H3_N3_22_23_23*C_22 + (H3_N3_33[9]*C_33 + H3_N3_12[5]*twice_C_12));
  H3CC_N3_11 = twice_C_13*H3C_N3_11_13 + twice_C_23*H3C_N3_11_23 + (C_11*H3C_N3_11_11 +
      C_22*H3C_N3_11_22 + (C_33*H3C_N3_11_33 + twice_C_12*H3C_N3_11_12));
  H3CC_N3_22 = twice_C_13*H3C_N3_22_13 + twice_C_23*H3C_N3_22_23 + (C_11*H3C_N3_11_22 +
      C_22*H3C_N3_22_22 + (C_33*H3C_N3_22_33 + twice_C_12*H3C_N3_22_12));
  H3CC_N3_33 = twice_C_13*H3C_N3_33_13 + twice_C_23*H3C_N3_33_23 + (C_11*H3C_N3_11_33 +
      C_22*H3C_N3_22_33 + (C_33*H3C_N3_33_33 + twice_C_12*H3C_N3_33_12));
  H3CC_N3_12 = twice_C_13*H3C_N3_12_13 + twice_C_23*H3C_N3_12_23 + (C_11*H3C_N3_11_12 +
      C_22*H3C_N3_22_12 + (C_33*H3C_N3_33_12 + twice_C_12*H3C_N3_12_12));
  H3CC_N3_13 = twice_C_13*H3C_N3_13_13 + twice_C_23*H3C_N3_13_23 + (C_11*H3C_N3_11_13 +
      C_22*H3C_N3_22_13 + (C_33*H3C_N3_33_13 + twice_C_12*H3C_N3_12_13));
  H3CC_N3_23 = twice_C_13*H3C_N3_13_23 + twice_C_23*H3C_N3_23_23 + (C_11*H3C_N3_11_23 +
      C_22*H3C_N3_22_23 + (C_33*H3C_N3_33_23 + twice_C_12*H3C_N3_12_23));
  H3CCC_N3 = twice_C_13*H3CC_N3_13 + twice_C_23*H3CC_N3_23 + (C_11*H3CC_N3_11 + C_22*H3CC_N3_22 +
      (C_33*H3CC_N3_33 + twice_C_12*H3CC_N3_12));
  // Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J dW/dC and B = F. mean =
  // 1/J dW/dL, with L = ln J. An isochoric term gives -tr(B S B^T)/3. Q is the 6 by 6 matrix that
  // takes T to B T B^T, and Q_12 is its column 12
  Q_11[0] = f1[AT11]*f1[AT11];
  Q_11[1] = f1[AT21]*f1[AT21];
  Q_11[2] = f1[AT31]*f1[AT31];
  Q_11[3] = f1[AT11]*f1[AT21];
  Q_11[4] = f1[AT11]*f1[AT31];
  Q_11[5] = f1[AT21]*f1[AT31];
  Q_22[0] = f1[AT12]*f1[AT12];
  Q_22[1] = f1[AT22]*f1[AT22];
  Q_22[2] = f1[AT32]*f1[AT32];
  Q_22[3] = f1[AT12]*f1[AT22];
  Q_22[4] = f1[AT12]*f1[AT32];
  Q_22[5] = f1[AT22]*f1[AT32];
  Q_33[0] = f1[AT13]*f1[AT13];
  Q_33[1] = f1[AT23]*f1[AT23];
  Q_33[2] = f1[AT33]*f1[AT33];
  Q_33[3] = f1[AT13]*f1[AT23];
  Q_33[4] = f1[AT13]*f1[AT33];
  Q_33[5] = f1[AT23]*f1[AT33];
  Q_12[0] = 2*(f1[AT11]*f1[AT12]);
  Q_12[1] = 2*(f1[AT21]*f1[AT22]);
  Q_12[2] = 2*(f1[AT31]*f1[AT32]);
  Q_12[3] = f1[AT11]*f1[AT22] + f1[AT12]*f1[AT21];
  Q_12[4] = f1[AT12]*f1[AT31] + f1[AT11]*f1[AT32];
  Q_12[5] = f1[AT21]*f1[AT32] + f1[AT22]*f1[AT31];
  Q_13[0] = 2*(f1[AT11]*f1[AT13]);
  Q_13[1] = 2*(f1[AT21]*f1[AT23]);
  Q_13[2] = 2*(f1[AT31]*f1[AT33]);
  Q_13[3] = f1[AT13]*f1[AT21] + f1[AT11]*f1[AT23];
  Q_13[4] = f1[AT11]*f1[AT33] + f1[AT13]*f1[AT31];
  Q_13[5] = f1[AT23]*f1[AT31] + f1[AT21]*f1[AT33];
  Q_23[0] = 2*(f1[AT12]*f1[AT13]);
  Q_23[1] = 2*(f1[AT22]*f1[AT23]);
  Q_23[2] = 2*(f1[AT32]*f1[AT33]);
  Q_23[3] = f1[AT12]*f1[AT23] + f1[AT13]*f1[AT22];
  Q_23[4] = f1[AT13]*f1[AT32] + f1[AT12]*f1[AT33];
  Q_23[5] = f1[AT22]*f1[AT33] + f1[AT23]*f1[AT32];
  dW_N2_dtrC = C30_N2*(J_m2_3*(I1bar_less_3*I1bar_less_3) + I1bar_less_3*(J_m2_3*(2*I1bar_less_3)))
      + C20_N2*(J_m2_3*(2*I1bar_less_3)) + C10_N2*J_m2_3;
  two_over_J = 2*J_m1;
  Sfactor_trC = dW_N2_dtrC*two_over_J;
  c_H1_N3 = C10_N3 + (27*C30_N3 - 6*C20_N3);
  Sfactor_H1_N3 = two_over_J*(c_H1_N3*J_m2_3);
  c_H2_N3 = C20_N3 - 9*C30_N3;
  Sfactor_H2_N3 = two_over_J*(2*(c_H2_N3*J_m4_3));
  Sfactor_H3_N3 = two_over_J*(3*(C30_N3*J_m2));
  S_11 = Sfactor_trC + H1_N3[0]*Sfactor_H1_N3 + (H2C_N3_11*Sfactor_H2_N3 +
      H3CC_N3_11*Sfactor_H3_N3);
  S_22 = Sfactor_trC + H1_N3[1]*Sfactor_H1_N3 + (H2C_N3_22*Sfactor_H2_N3 +
      H3CC_N3_22*Sfactor_H3_N3);
  S_33 = Sfactor_trC + H1_N3[2]*Sfactor_H1_N3 + (H2C_N3_33*Sfactor_H2_N3 +
      H3CC_N3_33*Sfactor_H3_N3);
  S_12 = H3CC_N3_12*Sfactor_H3_N3 + (H1_N3[3]*Sfactor_H1_N3 + H2C_N3_12*Sfactor_H2_N3);
  S_13 = H3CC_N3_13*Sfactor_H3_N3 + (H1_N3[4]*Sfactor_H1_N3 + H2C_N3_13*Sfactor_H2_N3);
  S_23 = H3CC_N3_23*Sfactor_H3_N3 + (H1_N3[5]*Sfactor_H1_N3 + H2C_N3_23*Sfactor_H2_N3);
  for (int p = 0; p < 6; p++) {
    BSB[p] = S_13*Q_13[p] + S_23*Q_23[p] + (S_11*Q_11[p] + S_22*Q_22[p] + (S_33*Q_33[p] +
        S_12*Q_12[p]));
  }
  dW_N1_dlnJ = 0.5*(K_N1*(J*(2*J_less_1)));
  mean = J_m1*dW_N1_dlnJ - THIRD*(BSB[2] + (BSB[0] + BSB[1]));
  sigma_11 = BSB[0] + mean;
  sigma_22 = BSB[1] + mean;
  sigma_33 = BSB[2] + mean;
  // Energy and dissipation: a branch loses the fraction tanh(x/2) of the sum of its energies at
  // both ends
  v8 = J_m2*(C30_N3*H3CCC_N3) + (H3_N3_11[7] + 2*H3_N3_12[4] - (H3_N3_11_23_23 + H3_N3_22[12]) -
      H3_N3_33[4])*(9*C20_N3 - 3*C10_N3 - 27*C30_N3);
  energy_N3 = J_m2_3*(c_H1_N3*H1C_N3) + J_m4_3*(c_H2_N3*H2CC_N3) + v8;
  energy[0] = W + energy_N3;
  dissipated_fraction_N3 = x_N3*(early_N3 + late_N3)*(1/(1 + e_N3));
  dissipation[0] = dissipated_fraction_N3*(energy_N3 + state[N3_ENERGY]);
  // A sum is finite only if each of its terms is
  if (!(fabs(w1_N3 + (sigma_11 + sigma_22 + (BSB[3] + sigma_33) + (BSB[4] + BSB[5] + (dissipation[0]
      + energy[0])))) < NEAR_OVERFLOW)) return STATUS_NOT_FINITE;
  // Rounding: the largest terms of H : b, times the state's precision, stay small beside stress
  // plus modulus
  size_H2_N3 = fabs(c_H2_N3);
  size_H3_N3 = fabs(C30_N3);
  stress_and_modulus = J*(fabs(BSB[4]) + fabs(BSB[5]) + (fabs(sigma_11) + fabs(sigma_22) +
      (fabs(sigma_33) + fabs(BSB[3])))) + (4*size_H2_N3 + 6*size_H3_N3);
  v9 = (size_H2_N3 + H2_N3[11]*size_H2_N3)*(C_33*C_33) + ((size_H2_N3 +
      H2_N3[0]*size_H2_N3)*(C_11*C_11) + (size_H2_N3 + H2_N3[6]*size_H2_N3)*(C_22*C_22));
  largest_H2_N3 = fabs(J_m4_3*v9);
  v10 = (size_H3_N3 + H3_N3_33[0]*size_H3_N3)*(C_33*(C_33*C_33)) + ((size_H3_N3 +
      H3_N3_11[0]*size_H3_N3)*(C_11*(C_11*C_11)) + (size_H3_N3 +
      H3_N3_22[0]*size_H3_N3)*(C_22*(C_22*C_22)));
  largest_H3_N3 = fabs(J_m2*v10);
  if (!(stress_and_modulus*ROUNDING_LIMIT - rounding*(4*largest_H2_N3 + 6*largest_H3_N3) >= 0))
      return STATUS_PRECISION;
  if (want_tangent != 0) {
    // Accuracy: the error of the stress, from the strain of the step and from the change of the
    // rates within it, over the stress. From that, the factor by which the step could grow
    if (SHORT_STEP < x_N3 + w1_N3) {
      C0_33 = f0[AT33]*f0[AT33] + (f0[AT13]*f0[AT13] + f0[AT23]*f0[AT23]);
      change_C_33 = C_33 - C0_33;
      C0_11 = f0[AT31]*f0[AT31] + (f0[AT11]*f0[AT11] + f0[AT21]*f0[AT21]);
      change_C_11 = C_11 - C0_11;
      C0_22 = f0[AT32]*f0[AT32] + (f0[AT12]*f0[AT12] + f0[AT22]*f0[AT22]);
      change_C_22 = C_22 - C0_22;
      C0_23 = f0[AT32]*f0[AT33] + (f0[AT12]*f0[AT13] + f0[AT22]*f0[AT23]);
      change_C_23 = C_23 - C0_23;
      C0_12 = f0[AT31]*f0[AT32] + (f0[AT11]*f0[AT12] + f0[AT21]*f0[AT22]);
      change_C_12 = C_12 - C0_12;
      C0_13 = f0[AT31]*f0[AT33] + (f0[AT11]*f0[AT13] + f0[AT21]*f0[AT23]);
      change_C_13 = C_13 - C0_13;
      v11 = 1/(J0*J0);
      trace_step = (adjC0[2]*change_C_33 + (adjC0[0]*change_C_11 + adjC0[1]*change_C_22) +
          2*(adjC0[5]*change_C_23 + (adjC0[3]*change_C_12 + adjC0[4]*change_C_13)))*v11;
      v12 = C0_33*(change_C_11*change_C_22 - change_C_12*change_C_12) +
          (C0_11*(change_C_22*change_C_33 - change_C_23*change_C_23) +
          C0_22*(change_C_11*change_C_33 - change_C_13*change_C_13));
      v13 = C0_23*(change_C_12*change_C_13 - change_C_11*change_C_23) +
          (C0_12*(change_C_13*change_C_23 - change_C_33*change_C_12) +
          C0_13*(change_C_12*change_C_23 - change_C_22*change_C_13));
      I2_step = v11*(v12 + 2*v13);
      shear_step = sqrt(fabs(SIXTH*(trace_step*trace_step) - 0.5*I2_step));
      lag_N3 = shear_step*(w0_N3*(SIXTH + 5.0/6*dissipated_fraction_N3));
      shear_N3 = 2*C10_N3;
      error_N3 = lag_N3*(2*fabs(shear_N3));
      v14 = THIRD*(sigma_33 + (sigma_11 + sigma_22));
      v15 = (sigma_33 - v14)*(sigma_33 - v14) + ((sigma_11 - v14)*(sigma_11 - v14) + (sigma_22 -
          v14)*(sigma_22 - v14)) + 2*(BSB[5]*BSB[5] + (BSB[3]*BSB[3] + BSB[4]*BSB[4]));
      dilatation = fabs(J*J0_m1 - 1);
      step_bulk = fabs(K_N1);
      shear_N2 = 2*C10_N2;
      step_shear = fabs(shear_N2) + fabs(shear_N3*(e_N3 + w0_N3 + LEAST_SHARE));
      stress_size = NEAR_ZERO + (sqrt(v15) + dilatation*step_bulk + step_shear*(2*LEAST_STRAIN));
      error = error_N3*(1/stress_size);
      dt_ratio[0] = GROSS_ERROR*(1/(error + 1/LARGEST_RATIO*GROSS_ERROR));
    } else {
      dt_ratio[0] = LARGEST_RATIO;
    }
    // Tangent, from the second derivatives: K = 4/J d2W/dC dC is pushed forward as S is, to Q K
    // Q^T, where Q S = B S B^T
    v17 = J_m2_3*(J_m2_3*(2*I1bar_less_3));
    d2W_N2_dtrC_dtrC = C20_N2*(J_m2_3*(2*J_m2_3)) + C30_N2*(v17 + (v17 +
        I1bar_less_3*(J_m2_3*(2*J_m2_3))));
    four_over_J = 4*J_m1;
    Kfactor_trC = d2W_N2_dtrC_dtrC*four_over_J;
    Kfactor_H2_N3 = four_over_J*(2*(c_H2_N3*J_m4_3));
    Kfactor_H3_N3 = four_over_J*(6*(C30_N3*J_m2));
    K_11_11 = Kfactor_trC + (H2_N3[0]*Kfactor_H2_N3 + H3C_N3_11_11*Kfactor_H3_N3);
    K_11_22 = Kfactor_trC + (H2_N3[1]*Kfactor_H2_N3 + H3C_N3_11_22*Kfactor_H3_N3);
    K_11_33 = Kfactor_trC + (H2_N3[2]*Kfactor_H2_N3 + H3C_N3_11_33*Kfactor_H3_N3);
    K_11_12 = H2_N3[3]*Kfactor_H2_N3 + H3C_N3_11_12*Kfactor_H3_N3;
    K_11_13 = H2_N3[4]*Kfactor_H2_N3 + H3C_N3_11_13*Kfactor_H3_N3;
    K_11_23 = H2_N3[5]*Kfactor_H2_N3 + H3C_N3_11_23*Kfactor_H3_N3;
    K_22_22 = Kfactor_trC + (H2_N3[6]*Kfactor_H2_N3 + H3C_N3_22_22*Kfactor_H3_N3);
    K_22_33 = Kfactor_trC + (H2_N3[7]*Kfactor_H2_N3 + H3C_N3_22_33*Kfactor_H3_N3);
    K_22_12 = H2_N3[8]*Kfactor_H2_N3 + H3C_N3_22_12*Kfactor_H3_N3;
    K_22_13 = H2_N3[9]*Kfactor_H2_N3 + H3C_N3_22_13*Kfactor_H3_N3;
    K_22_23 = H2_N3[10]*Kfactor_H2_N3 + H3C_N3_22_23*Kfactor_H3_N3;
    K_33_33 = Kfactor_trC + (H2_N3[11]*Kfactor_H2_N3 + H3C_N3_33_33*Kfactor_H3_N3);
    K_33_12 = H2_N3[12]*Kfactor_H2_N3 + H3C_N3_33_12*Kfactor_H3_N3;
    K_33_13 = H2_N3[13]*Kfactor_H2_N3 + H3C_N3_33_13*Kfactor_H3_N3;
    K_33_23 = H2_N3[14]*Kfactor_H2_N3 + H3C_N3_33_23*Kfactor_H3_N3;
    K_12_12 = H2_N3[15]*Kfactor_H2_N3 + H3C_N3_12_12*Kfactor_H3_N3;
    K_12_13 = H2_N3[16]*Kfactor_H2_N3 + H3C_N3_12_13*Kfactor_H3_N3;
    K_12_23 = H2_N3[17]*Kfactor_H2_N3 + H3C_N3_12_23*Kfactor_H3_N3;
    K_13_13 = H2_N3[18]*Kfactor_H2_N3 + H3C_N3_13_13*Kfactor_H3_N3;
    K_13_23 = H2_N3[19]*Kfactor_H2_N3 + H3C_N3_13_23*Kfactor_H3_N3;
    K_23_23 = H2_N3_23_23*Kfactor_H2_N3 + H3C_N3_23_23*Kfactor_H3_N3;
    for (int p = 0; p < 6; p++) {
      QK_11[p] = Q_13[p]*K_11_13 + Q_23[p]*K_11_23 + (Q_11[p]*K_11_11 + Q_22[p]*K_11_22 +
          (Q_33[p]*K_11_33 + Q_12[p]*K_11_12));
      QK_22[p] = Q_13[p]*K_22_13 + Q_23[p]*K_22_23 + (Q_11[p]*K_11_22 + Q_22[p]*K_22_22 +
          (Q_33[p]*K_22_33 + Q_12[p]*K_22_12));
      QK_33[p] = Q_13[p]*K_33_13 + Q_23[p]*K_33_23 + (Q_11[p]*K_11_33 + Q_22[p]*K_22_33 +
          (Q_33[p]*K_33_33 + Q_12[p]*K_33_12));
      QK_12[p] = Q_13[p]*K_12_13 + Q_23[p]*K_12_23 + (Q_11[p]*K_11_12 + Q_22[p]*K_22_12 +
          (Q_33[p]*K_33_12 + Q_12[p]*K_12_12));
      QK_13[p] = Q_13[p]*K_13_13 + Q_23[p]*K_13_23 + (Q_11[p]*K_11_13 + Q_22[p]*K_22_13 +
          (Q_33[p]*K_33_13 + Q_12[p]*K_12_13));
      QK_23[p] = Q_13[p]*K_13_23 + Q_23[p]*K_23_23 + (Q_11[p]*K_11_23 + Q_22[p]*K_22_23 +
          (Q_33[p]*K_33_23 + Q_12[p]*K_12_23));
    }
    for (int p = 0; p < 6; p++) {
      QKQ_11[p] = Q_13[p]*QK_13[0] + Q_23[p]*QK_23[0] + (Q_11[p]*QK_11[0] + Q_22[p]*QK_22[0] +
          (Q_33[p]*QK_33[0] + Q_12[p]*QK_12[0]));
      QKQ_22[p] = Q_13[p]*QK_13[1] + Q_23[p]*QK_23[1] + (Q_11[p]*QK_11[1] + Q_22[p]*QK_22[1] +
          (Q_33[p]*QK_33[1] + Q_12[p]*QK_12[1]));
    }
    for (int p = 0; p < 4; p++) {
      QKQ_33[p] = QK_13[2]*Q_13[p + 2] + QK_23[2]*Q_23[p + 2] + (QK_11[2]*Q_11[p + 2] +
          QK_22[2]*Q_22[p + 2] + (QK_33[2]*Q_33[p + 2] + QK_12[2]*Q_12[p + 2]));
      QKQ_12[p] = QK_13[3]*Q_13[p + 2] + QK_23[3]*Q_23[p + 2] + (QK_11[3]*Q_11[p + 2] +
          QK_22[3]*Q_22[p + 2] + (QK_33[3]*Q_33[p + 2] + QK_12[3]*Q_12[p + 2]));
    }
    for (int p = 0; p < 2; p++) {
      QKQ_13[p] = QK_13[4]*Q_13[p + 4] + QK_23[4]*Q_23[p + 4] + (QK_11[4]*Q_11[p + 4] +
          QK_22[4]*Q_22[p + 4] + (QK_33[4]*Q_33[p + 4] + QK_12[4]*Q_12[p + 4]));
      QKQ_23[p] = QK_13[5]*Q_13[p + 4] + QK_23[5]*Q_23[p + 4] + (QK_11[5]*Q_11[p + 4] +
          QK_22[5]*Q_22[p + 4] + (QK_33[5]*Q_33[p + 4] + QK_12[5]*Q_12[p + 4]));
    }
    // Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I + I s) of s = B S B^T
    Dshape_11_11 = QKQ_11[0] + 2*BSB[0];
    Dshape_11_12 = BSB[3] + QKQ_11[3];
    Dshape_11_13 = BSB[4] + QKQ_11[4];
    Dshape_22_22 = QKQ_22[1] + 2*BSB[1];
    Dshape_22_12 = BSB[3] + QKQ_22[3];
    Dshape_22_23 = BSB[5] + QKQ_22[5];
    Dshape_33_33 = QKQ_33[0] + 2*BSB[2];
    Dshape_33_13 = BSB[4] + QKQ_33[2];
    Dshape_33_23 = BSB[5] + QKQ_33[3];
    tangent[21] = QKQ_12[1] + (0.5*BSB[0] + 0.5*BSB[1]);
    tangent[22] = QKQ_12[2] + 0.5*BSB[5];
    tangent[23] = QKQ_12[3] + 0.5*BSB[4];
    tangent[28] = QKQ_13[0] + (0.5*BSB[0] + 0.5*BSB[2]);
    tangent[29] = QKQ_13[1] + 0.5*BSB[3];
    tangent[35] = QKQ_23[1] + (0.5*BSB[1] + 0.5*BSB[2]);
    // Tangent, with the change of volume: D = Dshape + q I + I q, with q = I/(2 J) d2U/dL2 + I
    // tr(r)/6 - r and r = Dshape : I/3, so that only the volumetric energy U resists a change of
    // volume
    r_11 = THIRD*(QKQ_11[2] + (QKQ_11[1] + Dshape_11_11));
    r_22 = THIRD*(QKQ_22[2] + (QKQ_11[1] + Dshape_22_22));
    r_33 = THIRD*(Dshape_33_33 + (QKQ_11[2] + QKQ_22[2]));
    r_12 = THIRD*(QKQ_33[1] + (Dshape_11_12 + Dshape_22_12));
    r_13 = THIRD*(Dshape_33_13 + (QKQ_22[4] + Dshape_11_13));
    r_23 = THIRD*(Dshape_33_23 + (QKQ_11[5] + Dshape_22_23));
    d2W_N1_dlnJ_dlnJ = 0.5*(K_N1*(J*(2*J_less_1) + J*(2*J)));
    half_bulk = d2W_N1_dlnJ_dlnJ*(0.5*J_m1) + SIXTH*(r_33 + (r_11 + r_22));
    q_11_v2 = half_bulk - r_11;
    q_22_v2 = half_bulk - r_22;
    q_33_v2 = half_bulk - r_33;
    tangent[0] = q_11_v2 + (Dshape_11_11 + q_11_v2);
    tangent[1] = q_22_v2 + (QKQ_11[1] + q_11_v2);
    tangent[2] = q_33_v2 + (QKQ_11[2] + q_11_v2);
    tangent[3] = Dshape_11_12 - r_12;
    tangent[4] = Dshape_11_13 - r_13;
    tangent[5] = QKQ_11[5] - r_23;
    tangent[7] = q_22_v2 + (Dshape_22_22 + q_22_v2);
    tangent[8] = q_33_v2 + (QKQ_22[2] + q_22_v2);
    tangent[9] = Dshape_22_12 - r_12;
    tangent[10] = QKQ_22[4] - r_13;
    tangent[11] = Dshape_22_23 - r_23;
    tangent[14] = q_33_v2 + (Dshape_33_33 + q_33_v2);
    tangent[15] = QKQ_33[1] - r_12;
    tangent[16] = Dshape_33_13 - r_13;
    tangent[17] = Dshape_33_23 - r_23;
    // The whole tangent
    tangent[6] = tangent[1], tangent[12] = tangent[2], tangent[13] = tangent[8], tangent[18] =
        tangent[3], tangent[19] = tangent[9], tangent[20] = tangent[15], tangent[24] = tangent[4],
        tangent[25] = tangent[10], tangent[26] = tangent[16], tangent[27] = tangent[22], tangent[30]
        = tangent[5], tangent[31] = tangent[11], tangent[32] = tangent[17], tangent[33] =
        tangent[23], tangent[34] = tangent[29];
    // A sum is finite only if each of its terms is
    if (!(fabs(tangent[28] + tangent[35] + (tangent[0] + tangent[7] + (tangent[21] + tangent[14])))
        < NEAR_OVERFLOW)) return STATUS_NOT_FINITE;
  }
  // Results. Nothing below can fail
  for (int p = 0; p < 6; p++) {
    state[p] = H1_N3[p] - unit_H1_N3[p];
  }
  #pragma GCC unroll 2
  for (int p = 0; p < 20; p++) {
    state[p + 6] = H2_N3[p] - unit_H2_N3[p];
  }
  state[26] = H2_N3_23_23;
  #pragma GCC unroll 2
  for (int p = 0; p < 20; p++) {
    state[p + 27] = H3_N3_11[p] - unit_H2_N3[p];
  }
  state[47] = H3_N3_11_23_23;
  #pragma GCC unroll 2
  for (int p = 0; p < 14; p++) {
    state[p + 48] = H3_N3_22[p] - unit_H3_N3_22[p];
  }
  state[62] = H3_N3_22_23_23;
  #pragma GCC unroll 2
  for (int p = 0; p < 10; p++) {
    state[p + 63] = H3_N3_33[p] - unit_H3_N3_33[p];
  }
  for (int p = 0; p < 6; p++) {
    state[p + 73] = H3_N3_12[p];
  }
  state[79] = H3_N3_13_13_13, state[80] = H3_N3_13_13_23, state[81] = H3_N3_13_23_23, state[82] =
      H3_N3_23_23_23;
  stress[0] = sigma_11, stress[1] = sigma_22, stress[2] = sigma_33, stress[3] = BSB[3], stress[4] =
      BSB[4], stress[5] = BSB[5];
  state[N3_NEWEST] = w1_N3, state[N3_ENERGY] = energy_N3;
  return 0;
}

// What K[1] and K[2] may ask for. A symmetric tensor of the interface is 11, 22, 33, 12, 13, 23,
// with the shears times sqrt(2), and any other is 11, 22, 33, 12, 21, 13, 31, 23, 32. In two
// dimensions they end after 12 and after 21.
enum { CAUCHY = 0, PK2 = 1, PK1 = 2 };
enum { DSIG_DF = 0, DS_DEGL = 1, DPK1_DF = 2, DTAU_DDF = 3 };
static const double ROOT2 = 1.4142135623730951;

// A deformation gradient of the interface as a matrix.
static void umatgen_unpack(const double *gradient, int dimension, double *f) {
  f[AT11] = gradient[0];
  f[AT22] = gradient[1];
  f[AT33] = gradient[2];
  f[AT12] = gradient[3];
  f[AT21] = gradient[4];
  f[AT13] = dimension == 3 ? gradient[5] : 0;
  f[AT31] = dimension == 3 ? gradient[6] : 0;
  f[AT23] = dimension == 3 ? gradient[7] : 0;
  f[AT32] = dimension == 3 ? gradient[8] : 0;
}

// The inverse g of F. It returns J = det F.
static double umatgen_invert(const double *f, double *g) {
  const double J = f[AT11]*(f[AT22]*f[AT33] - f[AT23]*f[AT32]) + f[AT12]*(f[AT23]*f[AT31] -
      f[AT21]*f[AT33]) + f[AT13]*(f[AT21]*f[AT32] - f[AT22]*f[AT31]), per_J = 1/J;
  g[AT11] = (f[AT22]*f[AT33] - f[AT23]*f[AT32])*per_J;
  g[AT21] = (f[AT23]*f[AT31] - f[AT21]*f[AT33])*per_J;
  g[AT31] = (f[AT21]*f[AT32] - f[AT22]*f[AT31])*per_J;
  g[AT12] = (f[AT32]*f[AT13] - f[AT33]*f[AT12])*per_J;
  g[AT22] = (f[AT33]*f[AT11] - f[AT31]*f[AT13])*per_J;
  g[AT32] = (f[AT31]*f[AT12] - f[AT32]*f[AT11])*per_J;
  g[AT13] = (f[AT12]*f[AT23] - f[AT13]*f[AT22])*per_J;
  g[AT23] = (f[AT13]*f[AT21] - f[AT11]*f[AT23])*per_J;
  g[AT33] = (f[AT11]*f[AT22] - f[AT12]*f[AT21])*per_J;
  return J;
}

// The Piola-Kirchhoff stresses P = J s F^-T and S = F^-1 P of the Cauchy stress s, as the interface
// stores them.
static void umatgen_piola(const double *g, double J, const double *s, double *__restrict P, double
    *__restrict S) {
  P[0] = J*(s[0]*g[AT11] + s[3]*g[AT12] + s[4]*g[AT13]);
  P[1] = J*(s[3]*g[AT21] + s[1]*g[AT22] + s[5]*g[AT23]);
  P[2] = J*(s[4]*g[AT31] + s[5]*g[AT32] + s[2]*g[AT33]);
  P[3] = J*(s[0]*g[AT21] + s[3]*g[AT22] + s[4]*g[AT23]);
  P[4] = J*(s[3]*g[AT11] + s[1]*g[AT12] + s[5]*g[AT13]);
  P[5] = J*(s[0]*g[AT31] + s[3]*g[AT32] + s[4]*g[AT33]);
  P[6] = J*(s[4]*g[AT11] + s[5]*g[AT12] + s[2]*g[AT13]);
  P[7] = J*(s[3]*g[AT31] + s[1]*g[AT32] + s[5]*g[AT33]);
  P[8] = J*(s[4]*g[AT21] + s[5]*g[AT22] + s[2]*g[AT23]);
  S[0] = (g[AT11]*P[0] + g[AT12]*P[4] + g[AT13]*P[6]);
  S[1] = (g[AT21]*P[3] + g[AT22]*P[1] + g[AT23]*P[8]);
  S[2] = (g[AT31]*P[5] + g[AT32]*P[7] + g[AT33]*P[2]);
  S[3] = ROOT2*(g[AT11]*P[3] + g[AT12]*P[1] + g[AT13]*P[8]);
  S[4] = ROOT2*(g[AT11]*P[5] + g[AT12]*P[7] + g[AT13]*P[2]);
  S[5] = ROOT2*(g[AT21]*P[5] + g[AT22]*P[7] + g[AT23]*P[2]);
}

// The change of the stress by each component of x, in six rows of nine, where the velocity gradient
// is l = x h. With d and w the symmetric and the skew part of l, that is D : d + w s - s w, less s
// tr l if `cauchy` is 1. The rows of the shears are multiplied by `shear`.
static void umatgen_by_gradient(const double *D, const double *s, const double *h, double cauchy,
    double shear, double *__restrict K) {
  // The coefficients of l12 - l21, l13 - l31 and l23 - l32 in w s - s w.
  const double w12[6] = {s[3], -s[3], 0, (s[1] - s[0])/2, s[5]/2, -s[4]/2};
  const double w13[6] = {s[4], 0, -s[4], s[5]/2, (s[2] - s[0])/2, -s[3]/2};
  const double w23[6] = {0, s[5], -s[5], s[4]/2, -s[3]/2, (s[2] - s[1])/2};
  const double factor[6] = {1, 1, 1, shear, shear, shear};
  for (int m = 0; m < 6; m++) {
    const double l11 = factor[m]*(D[m + 6*0] - cauchy*s[m]), l12 = factor[m]*(D[m + 6*3] + w12[m]),
        l13 = factor[m]*(D[m + 6*4] + w13[m]);
    const double l21 = factor[m]*(D[m + 6*3] - w12[m]), l22 = factor[m]*(D[m + 6*1] - cauchy*s[m]),
        l23 = factor[m]*(D[m + 6*5] + w23[m]);
    const double l31 = factor[m]*(D[m + 6*4] - w13[m]), l32 = factor[m]*(D[m + 6*5] - w23[m]), l33 =
        factor[m]*(D[m + 6*2] - cauchy*s[m]);
    K[9*m + 0] = l11*h[AT11] + l12*h[AT12] + l13*h[AT13];
    K[9*m + 1] = l21*h[AT21] + l22*h[AT22] + l23*h[AT23];
    K[9*m + 2] = l31*h[AT31] + l32*h[AT32] + l33*h[AT33];
    K[9*m + 3] = l11*h[AT21] + l12*h[AT22] + l13*h[AT23];
    K[9*m + 4] = l21*h[AT11] + l22*h[AT12] + l23*h[AT13];
    K[9*m + 5] = l11*h[AT31] + l12*h[AT32] + l13*h[AT33];
    K[9*m + 6] = l31*h[AT11] + l32*h[AT12] + l33*h[AT13];
    K[9*m + 7] = l21*h[AT31] + l22*h[AT32] + l23*h[AT33];
    K[9*m + 8] = l31*h[AT21] + l32*h[AT22] + l33*h[AT23];
  }
}

// dP/dF, from dP = dtau F^-T - P dF^T F^-T. `dtau` is the change of the Kirchhoff stress by F.
static void umatgen_first_by_gradient(const double *dtau, const double *g, const double *P, double
    *__restrict K) {
  // For each entry iJ of P, the second term has P_iL g_Jk in the column kL. These hold its two
  // factors by i and by J.
  const double P1[9] = {P[0], P[3], P[5], P[3], P[0], P[5], P[0], P[5], P[3]}, g1[9] = {g[AT11],
      g[AT12], g[AT13], g[AT11], g[AT12], g[AT11], g[AT13], g[AT12], g[AT13]};
  const double P2[9] = {P[4], P[1], P[7], P[1], P[4], P[7], P[4], P[7], P[1]}, g2[9] = {g[AT21],
      g[AT22], g[AT23], g[AT21], g[AT22], g[AT21], g[AT23], g[AT22], g[AT23]};
  const double P3[9] = {P[6], P[8], P[2], P[8], P[6], P[2], P[6], P[2], P[8]}, g3[9] = {g[AT31],
      g[AT32], g[AT33], g[AT31], g[AT32], g[AT31], g[AT33], g[AT32], g[AT33]};
  // A compiler takes the columns in pairs, but only in a loop of even length.
  for (int n = 0; n < 8; n++) {
    K[9*0 + n] = dtau[9*0 + n]*g[AT11] + dtau[9*3 + n]*g[AT12] + dtau[9*4 + n]*g[AT13] -
        P1[n]*g1[n];
    K[9*1 + n] = dtau[9*3 + n]*g[AT21] + dtau[9*1 + n]*g[AT22] + dtau[9*5 + n]*g[AT23] -
        P2[n]*g2[n];
    K[9*2 + n] = dtau[9*4 + n]*g[AT31] + dtau[9*5 + n]*g[AT32] + dtau[9*2 + n]*g[AT33] -
        P3[n]*g3[n];
    K[9*3 + n] = dtau[9*0 + n]*g[AT21] + dtau[9*3 + n]*g[AT22] + dtau[9*4 + n]*g[AT23] -
        P1[n]*g2[n];
    K[9*4 + n] = dtau[9*3 + n]*g[AT11] + dtau[9*1 + n]*g[AT12] + dtau[9*5 + n]*g[AT13] -
        P2[n]*g1[n];
    K[9*5 + n] = dtau[9*0 + n]*g[AT31] + dtau[9*3 + n]*g[AT32] + dtau[9*4 + n]*g[AT33] -
        P1[n]*g3[n];
    K[9*6 + n] = dtau[9*4 + n]*g[AT11] + dtau[9*5 + n]*g[AT12] + dtau[9*2 + n]*g[AT13] -
        P3[n]*g1[n];
    K[9*7 + n] = dtau[9*3 + n]*g[AT31] + dtau[9*1 + n]*g[AT32] + dtau[9*5 + n]*g[AT33] -
        P2[n]*g3[n];
    K[9*8 + n] = dtau[9*4 + n]*g[AT21] + dtau[9*5 + n]*g[AT22] + dtau[9*2 + n]*g[AT23] -
        P3[n]*g2[n];
  }
  for (int n = 8; n < 9; n++) {
    K[9*0 + n] = dtau[9*0 + n]*g[AT11] + dtau[9*3 + n]*g[AT12] + dtau[9*4 + n]*g[AT13] -
        P1[n]*g1[n];
    K[9*1 + n] = dtau[9*3 + n]*g[AT21] + dtau[9*1 + n]*g[AT22] + dtau[9*5 + n]*g[AT23] -
        P2[n]*g2[n];
    K[9*2 + n] = dtau[9*4 + n]*g[AT31] + dtau[9*5 + n]*g[AT32] + dtau[9*2 + n]*g[AT33] -
        P3[n]*g3[n];
    K[9*3 + n] = dtau[9*0 + n]*g[AT21] + dtau[9*3 + n]*g[AT22] + dtau[9*4 + n]*g[AT23] -
        P1[n]*g2[n];
    K[9*4 + n] = dtau[9*3 + n]*g[AT11] + dtau[9*1 + n]*g[AT12] + dtau[9*5 + n]*g[AT13] -
        P2[n]*g1[n];
    K[9*5 + n] = dtau[9*0 + n]*g[AT31] + dtau[9*3 + n]*g[AT32] + dtau[9*4 + n]*g[AT33] -
        P1[n]*g3[n];
    K[9*6 + n] = dtau[9*4 + n]*g[AT11] + dtau[9*5 + n]*g[AT12] + dtau[9*2 + n]*g[AT13] -
        P3[n]*g1[n];
    K[9*7 + n] = dtau[9*3 + n]*g[AT31] + dtau[9*1 + n]*g[AT32] + dtau[9*5 + n]*g[AT33] -
        P2[n]*g3[n];
    K[9*8 + n] = dtau[9*4 + n]*g[AT21] + dtau[9*5 + n]*g[AT22] + dtau[9*2 + n]*g[AT23] -
        P3[n]*g2[n];
  }
}

// dS/dE = J Q c Q^T. c is D without the Jaumann terms, and Q takes a symmetric tensor t to F^-1 t
// F^-T. D is overwritten.
static void umatgen_second_by_strain(double *__restrict D, const double *s, const double *g, double
    J, double *__restrict K) {
  double Q[36], Qc[36];
  Q[0 + 6*0] = g[AT11]*g[AT11];
  Q[1 + 6*0] = g[AT21]*g[AT21];
  Q[2 + 6*0] = g[AT31]*g[AT31];
  Q[3 + 6*0] = ROOT2*g[AT11]*g[AT21];
  Q[4 + 6*0] = ROOT2*g[AT11]*g[AT31];
  Q[5 + 6*0] = ROOT2*g[AT21]*g[AT31];
  Q[0 + 6*1] = g[AT12]*g[AT12];
  Q[1 + 6*1] = g[AT22]*g[AT22];
  Q[2 + 6*1] = g[AT32]*g[AT32];
  Q[3 + 6*1] = ROOT2*g[AT12]*g[AT22];
  Q[4 + 6*1] = ROOT2*g[AT12]*g[AT32];
  Q[5 + 6*1] = ROOT2*g[AT22]*g[AT32];
  Q[0 + 6*2] = g[AT13]*g[AT13];
  Q[1 + 6*2] = g[AT23]*g[AT23];
  Q[2 + 6*2] = g[AT33]*g[AT33];
  Q[3 + 6*2] = ROOT2*g[AT13]*g[AT23];
  Q[4 + 6*2] = ROOT2*g[AT13]*g[AT33];
  Q[5 + 6*2] = ROOT2*g[AT23]*g[AT33];
  Q[0 + 6*3] = 2*g[AT11]*g[AT12];
  Q[1 + 6*3] = 2*g[AT21]*g[AT22];
  Q[2 + 6*3] = 2*g[AT31]*g[AT32];
  Q[3 + 6*3] = ROOT2*(g[AT11]*g[AT22] + g[AT12]*g[AT21]);
  Q[4 + 6*3] = ROOT2*(g[AT11]*g[AT32] + g[AT12]*g[AT31]);
  Q[5 + 6*3] = ROOT2*(g[AT21]*g[AT32] + g[AT22]*g[AT31]);
  Q[0 + 6*4] = 2*g[AT11]*g[AT13];
  Q[1 + 6*4] = 2*g[AT21]*g[AT23];
  Q[2 + 6*4] = 2*g[AT31]*g[AT33];
  Q[3 + 6*4] = ROOT2*(g[AT11]*g[AT23] + g[AT13]*g[AT21]);
  Q[4 + 6*4] = ROOT2*(g[AT11]*g[AT33] + g[AT13]*g[AT31]);
  Q[5 + 6*4] = ROOT2*(g[AT21]*g[AT33] + g[AT23]*g[AT31]);
  Q[0 + 6*5] = 2*g[AT12]*g[AT13];
  Q[1 + 6*5] = 2*g[AT22]*g[AT23];
  Q[2 + 6*5] = 2*g[AT32]*g[AT33];
  Q[3 + 6*5] = ROOT2*(g[AT12]*g[AT23] + g[AT13]*g[AT22]);
  Q[4 + 6*5] = ROOT2*(g[AT12]*g[AT33] + g[AT13]*g[AT32]);
  Q[5 + 6*5] = ROOT2*(g[AT22]*g[AT33] + g[AT23]*g[AT32]);
  D[0 + 6*0] -= 2*s[0], D[1 + 6*1] -= 2*s[1], D[2 + 6*2] -= 2*s[2];
  D[3 + 6*3] -= (s[0] + s[1])/2, D[4 + 6*4] -= (s[0] + s[2])/2, D[5 + 6*5] -= (s[1] + s[2])/2;
  D[0 + 6*3] -= s[3], D[3 + 6*0] -= s[3];
  D[0 + 6*4] -= s[4], D[4 + 6*0] -= s[4];
  D[1 + 6*3] -= s[3], D[3 + 6*1] -= s[3];
  D[1 + 6*5] -= s[5], D[5 + 6*1] -= s[5];
  D[2 + 6*4] -= s[4], D[4 + 6*2] -= s[4];
  D[2 + 6*5] -= s[5], D[5 + 6*2] -= s[5];
  D[3 + 6*4] -= s[5]/2, D[4 + 6*3] -= s[5]/2;
  D[3 + 6*5] -= s[4]/2, D[5 + 6*3] -= s[4]/2;
  D[4 + 6*5] -= s[3]/2, D[5 + 6*4] -= s[3]/2;
  for (int n = 0; n < 6; n++) {
#pragma GCC unroll 3
    for (int m = 0; m < 6; m++) Qc[m + 6*n] = J*(Q[m + 6*0]*D[0 + 6*n] + Q[m + 6*1]*D[1 + 6*n] + Q[m
        + 6*2]*D[2 + 6*n] + Q[m + 6*3]*D[3 + 6*n] + Q[m + 6*4]*D[4 + 6*n] + Q[m + 6*5]*D[5 + 6*n]);
  }
  for (int m = 0; m < 6; m++) {
#pragma GCC unroll 3
    for (int n = 0; n < 6; n++) K[6*m + n] = Qc[m + 6*0]*Q[n + 6*0] + Qc[m + 6*1]*Q[n + 6*1] + Qc[m
        + 6*2]*Q[n + 6*2] + Qc[m + 6*3]*Q[n + 6*3] + Qc[m + 6*4]*Q[n + 6*4] + Qc[m + 6*5]*Q[n +
        6*5];
  }
}

// The tangent that the solver asks for, stored by rows. `gradient0` is the solver's own F at the
// start of the step.
static void umatgen_tangent(int kind, int dimension, const double *gradient0, const double *f, const
    double *s, double *D, double *K) {
  double g[9], h[9], f0[9], P[9], S[6], dtau[54], in_space[81];
  double *full = dimension == 3 ? K : in_space;
  const double J = umatgen_invert(f, g);
  if (kind == DSIG_DF) {
    umatgen_by_gradient(D, s, g, 1, ROOT2, full);
  } else if (kind == DS_DEGL) {
    umatgen_second_by_strain(D, s, g, J, full);
  } else if (kind == DPK1_DF) {
    for (int k = 0; k < 9; k++) h[k] = J*g[k];
    umatgen_by_gradient(D, s, h, 0, 1, dtau);
    umatgen_piola(g, J, s, P, S);
    umatgen_first_by_gradient(dtau, g, P, full);
  } else {
    // A change x of the step's own gradient F F0^-1 has l = x F0 F^-1.
    umatgen_unpack(gradient0, dimension, f0);
    for (int j = 0; j < 3; j++) {
      for (int i = 0; i < 3; i++) h[i + 3*j] = J*(f0[i]*g[3*j] + f0[i + 3]*g[1 + 3*j] + f0[i +
          6]*g[2 + 3*j]);
    }
    umatgen_by_gradient(D, s, h, 0, ROOT2, full);
  }
  if (dimension == 2) {
    const int rows = kind == DPK1_DF ? 5 : 4, columns = kind == DS_DEGL ? 4 : 5, stride = kind ==
        DS_DEGL ? 6 : 9;
    for (int m = 0; m < rows; m++) {
      for (int n = 0; n < columns; n++) K[columns*m + n] = full[stride*m + n];
    }
  }
}

// The stress that the solver asks for.
static void umatgen_stress(int measure, int dimension, const double *f, const double *s, double
    *__restrict stress) {
  double g[9], P[9], S[6];
  if (measure == CAUCHY) {
    stress[0] = s[0], stress[1] = s[1], stress[2] = s[2], stress[3] = ROOT2*s[3];
    if (dimension == 3) stress[4] = ROOT2*s[4], stress[5] = ROOT2*s[5];
    return;
  }
  umatgen_piola(g, umatgen_invert(f, g), s, P, S);
  if (measure == PK1) memcpy(stress, P, 5*sizeof *P);
  if (measure == PK1 && dimension == 3) memcpy(stress + 5, P + 5, 4*sizeof *P);
  if (measure == PK2) memcpy(stress, S, 4*sizeof *S);
  if (measure == PK2 && dimension == 3) memcpy(stress + 4, S + 4, 2*sizeof *S);
}

// The interface's view of a point at the start of the step (s0) and at its end (s1). The first
// external state variable is the temperature.
typedef struct {
  double *gradient, *stress, *density, *properties, *state, *stored, *dissipated, *externals;
} umatgen_view;

typedef struct {
  char *message;
  double dt, *K, *rdt, *speed_of_sound;
  umatgen_view s0, s1;
} umatgen_data;

// The interface's failure. Some solvers do not show the message, so a fault that no shorter step
// can mend is printed too.
static int umatgen_fail(umatgen_data *data, int status) {
  const char *text = "";
  if (status == STATUS_VOLUME) text = "det F is not positive. Take smaller increments, or improve "
      "the mesh";
  if (status == STATUS_NOT_FINITE) text =
      "the result is not finite. The strain may be beyond the range" " of the energy";
  if (status == STATUS_CONSTANTS) text = "a constant is out of bounds. The head of the source file "
      "lists the bounds";
  if (status == STATUS_TIME) text = "the time increment is negative. Time must not run backwards";
  if (status == STATUS_PROCEDURE) text = "harmonic analysis is not supported. Ask for one of the "
      "interface's three stress measures and four tangents";
  if (status == STATUS_PRECISION) text = "at this stretch, rounding would spoil the stress by more "
      "than a thousandth. Run in double precision, or give the "
      "transient networks a lower exponent or degree";
  if (data->message) snprintf(data->message, MESSAGE_SIZE, "umatgen status %d: %s", status, text);
  if (status > STATUS_NOT_FINITE) fprintf(stderr, "umatgen status %d: %s\n", status, text);
  *data->rdt = fmin(*data->rdt, CUTBACK);
  return STEP_FAILED;
}

// One step of YEOH. K[0] says what is wanted: below 0 only a stiffness at the start of the step, 0
// a step without its tangent, and above 0 a step with it. With 100 added, the speed of sound is
// wanted too.
static int umatgen_integrate1(int dimension, umatgen_data *data) {
  const int sound = data->K[0] > SOUND_REQUEST/2, measure = (int)(data->K[1] + 0.5), kind =
      (int)(data->K[2] + 0.5);
  const double request = sound ? data->K[0] - SOUND_REQUEST : data->K[0];
  const int predicting = request < -0.25, want_tangent = predicting || request > 0.5;
  const umatgen_view *end = predicting ? &data->s0 : &data->s1;
  const double *props = data->s1.properties, dt = predicting ? 0 : data->dt;
  double f0[9], f1[9], stress[6], tangent[36], energy, dissipation, dt_ratio = DBL_MAX;
  double scratch[85], *state = predicting ? scratch : data->s1.state;
  int status;
  if (measure < CAUCHY || measure > PK1 || kind < DSIG_DF || kind > DTAU_DDF) return
      umatgen_fail(data, STATUS_PROCEDURE);
  umatgen_unpack(end->gradient, dimension, f1);
  // A step starts exactly where the last one ended. Solvers do not all say so: OpenGeoSys gives the
  // new temperature as the old one too, and with F-bar another old F.
  const int state_count = 85, at_temperature = 9, at_fields = 10, at_started = at_fields + 0,
      at_ratio = at_started + 1;
  const double *last = data->s0.state + state_count;
  for (int k = 0; k < 8; k++) f0[k] = last[k] + IDENTITY[k];
  f0[AT33] = last[AT33] + 1;
  if (state != data->s0.state) memcpy(state, data->s0.state, state_count*sizeof *state);
  status = umatgen1_point(DBL_EPSILON, props, f0, f1, dt, state, want_tangent, stress, tangent,
      &energy, &dissipation, &dt_ratio);
  if (status) return umatgen_fail(data, status);
  if (sound) {
    // That of the fastest pressure wave along the axes, by the instantaneous stiffness at the end
    // of the step.
    double g[9], s[6], D[36], unused[3];
    if (!predicting) memcpy(scratch, state, sizeof scratch);
    status = umatgen1_point(DBL_EPSILON, props, f1, f1, 0, scratch, 1, s, D, unused, unused + 1,
        unused + 2);
    if (status) return umatgen_fail(data, status);
    *data->speed_of_sound = sqrt(umatgen_invert(f1, g)*fmax(D[0], fmax(D[7],
        D[14]))/(*end->density));
  }
  if (want_tangent) umatgen_tangent(kind, dimension, data->s0.gradient, f1, stress, tangent,
      data->K);
  if (predicting) return STEP_DONE;
  umatgen_stress(measure, dimension, f1, stress, data->s1.stress);
  double *kept = state + state_count;
  for (int k = 0; k < 8; k++) kept[k] = f1[k] - IDENTITY[k];
  kept[AT33] = f1[AT33] - 1;
  kept[at_temperature] = 0;
  kept[at_started] = 1;
  kept[at_ratio] = dt_ratio < LARGEST_RATIO ? dt_ratio : LARGEST_RATIO;
  if (data->s1.stored) *data->s1.stored = energy;
  if (data->s1.dissipated && data->s0.dissipated) *data->s1.dissipated = *data->s0.dissipated +
      dissipation;
  return STEP_DONE;
}

// The entry point.
UMATGEN_EXPORT int YEOH_Tridimensional(umatgen_data *data) {
  return umatgen_integrate1(3, data);
}

// The entry point.
UMATGEN_EXPORT int YEOH_PlaneStrain(umatgen_data *data) {
  return umatgen_integrate1(2, data);
}

// The entry point.
UMATGEN_EXPORT int YEOH_GeneralisedPlaneStrain(umatgen_data *data) {
  return umatgen_integrate1(2, data);
}

// The entry point.
UMATGEN_EXPORT int YEOH_Axisymmetrical(umatgen_data *data) {
  return umatgen_integrate1(2, data);
}

// The description of YEOH.
UMATGEN_EXPORT const char *const YEOH_mfront_ept = "YEOH";
UMATGEN_EXPORT const char *const YEOH_mfront_interface = "Generic";
UMATGEN_EXPORT const char *const YEOH_src = "umatgen 0.3.0";
UMATGEN_EXPORT const unsigned short YEOH_api_version = 1;
UMATGEN_EXPORT const unsigned short YEOH_mfront_mkt = 1; /* a behaviour */
UMATGEN_EXPORT const unsigned short YEOH_BehaviourType = 2; /* at finite strain */
UMATGEN_EXPORT const unsigned short YEOH_BehaviourKinematic = 3; /* from F to stress */
UMATGEN_EXPORT const unsigned short YEOH_SymmetryType = 0; /* isotropic */
UMATGEN_EXPORT const unsigned short YEOH_ElasticSymmetryType = 0;
UMATGEN_EXPORT const unsigned short YEOH_nMainVariables = 1;
UMATGEN_EXPORT const unsigned short YEOH_UsableInPurelyImplicitResolution = 1;
UMATGEN_EXPORT const unsigned short YEOH_requiresStiffnessTensor = 0;
UMATGEN_EXPORT const unsigned short YEOH_requiresThermalExpansionCoefficientTensor = 0;
UMATGEN_EXPORT const unsigned short YEOH_ComputesInternalEnergy = 1;
UMATGEN_EXPORT const unsigned short YEOH_ComputesDissipatedEnergy = 1;
UMATGEN_EXPORT const unsigned short YEOH_TemperatureRemovedFromExternalStateVariables = 1;
UMATGEN_EXPORT const unsigned short YEOH_nModellingHypotheses = 4;
UMATGEN_EXPORT const char *const YEOH_ModellingHypotheses[] = {"Tridimensional", "PlaneStrain",
    "GeneralisedPlaneStrain", "Axisymmetrical"};
UMATGEN_EXPORT const unsigned short YEOH_nGradients = 1;
UMATGEN_EXPORT const char *const YEOH_Gradients[] = {"DeformationGradient"};
UMATGEN_EXPORT const int YEOH_GradientsTypes[] = {3};
UMATGEN_EXPORT const unsigned short YEOH_nThermodynamicForces = 1;
UMATGEN_EXPORT const char *const YEOH_ThermodynamicForces[] = {"Stress"};
UMATGEN_EXPORT const int YEOH_ThermodynamicForcesTypes[] = {1};
UMATGEN_EXPORT const unsigned short YEOH_nTangentOperatorBlocks = 2;
UMATGEN_EXPORT const char *const YEOH_TangentOperatorBlocks[] = {"Stress", "DeformationGradient"};
UMATGEN_EXPORT const unsigned short YEOH_nMaterialProperties = 8;
UMATGEN_EXPORT const char *const YEOH_MaterialProperties[] = {"N1_K", "N2_C10", "N2_C20", "N2_C30",
    "N3_C10", "N3_C20", "N3_C30", "N3_rate"};
UMATGEN_EXPORT const unsigned short YEOH_nInternalStateVariables = 97;
UMATGEN_EXPORT const char *const YEOH_InternalStateVariables[] = {"N3_H1_11", "N3_H1_22",
    "N3_H1_33", "N3_H1_12", "N3_H1_13", "N3_H1_23", "N3_H2_11_11", "N3_H2_11_22", "N3_H2_11_33",
    "N3_H2_11_12", "N3_H2_11_13", "N3_H2_11_23", "N3_H2_22_22", "N3_H2_22_33", "N3_H2_22_12",
    "N3_H2_22_13", "N3_H2_22_23", "N3_H2_33_33", "N3_H2_33_12", "N3_H2_33_13", "N3_H2_33_23",
    "N3_H2_12_12", "N3_H2_12_13", "N3_H2_12_23", "N3_H2_13_13", "N3_H2_13_23", "N3_H2_23_23",
    "N3_H3_11_11_11", "N3_H3_11_11_22", "N3_H3_11_11_33", "N3_H3_11_11_12", "N3_H3_11_11_13",
    "N3_H3_11_11_23", "N3_H3_11_22_22", "N3_H3_11_22_33", "N3_H3_11_22_12", "N3_H3_11_22_13",
    "N3_H3_11_22_23", "N3_H3_11_33_33", "N3_H3_11_33_12", "N3_H3_11_33_13", "N3_H3_11_33_23",
    "N3_H3_11_12_12", "N3_H3_11_12_13", "N3_H3_11_12_23", "N3_H3_11_13_13", "N3_H3_11_13_23",
    "N3_H3_11_23_23", "N3_H3_22_22_22", "N3_H3_22_22_33", "N3_H3_22_22_12", "N3_H3_22_22_13",
    "N3_H3_22_22_23", "N3_H3_22_33_33", "N3_H3_22_33_12", "N3_H3_22_33_13", "N3_H3_22_33_23",
    "N3_H3_22_12_12", "N3_H3_22_12_13", "N3_H3_22_12_23", "N3_H3_22_13_13", "N3_H3_22_13_23",
    "N3_H3_22_23_23", "N3_H3_33_33_33", "N3_H3_33_33_12", "N3_H3_33_33_13", "N3_H3_33_33_23",
    "N3_H3_33_12_12", "N3_H3_33_12_13", "N3_H3_33_12_23", "N3_H3_33_13_13", "N3_H3_33_13_23",
    "N3_H3_33_23_23", "N3_H3_12_12_12", "N3_H3_12_12_13", "N3_H3_12_12_23", "N3_H3_12_13_13",
    "N3_H3_12_13_23", "N3_H3_12_23_23", "N3_H3_13_13_13", "N3_H3_13_13_23", "N3_H3_13_23_23",
    "N3_H3_23_23_23", "N3_NEWEST", "N3_ENERGY", "LAST_GRADIENT_11", "LAST_GRADIENT_21",
    "LAST_GRADIENT_31", "LAST_GRADIENT_12", "LAST_GRADIENT_22", "LAST_GRADIENT_32",
    "LAST_GRADIENT_13", "LAST_GRADIENT_23", "LAST_GRADIENT_33", "LAST_TEMPERATURE", "STARTED",
    "STEP_FACTOR"};
UMATGEN_EXPORT const int YEOH_InternalStateVariablesTypes[] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
UMATGEN_EXPORT const unsigned short YEOH_nExternalStateVariables = 0;
UMATGEN_EXPORT const char *const YEOH_ExternalStateVariables[] = {NULL};
UMATGEN_EXPORT const int YEOH_ExternalStateVariablesTypes[] = {0};
UMATGEN_EXPORT const unsigned short YEOH_nParameters = 0;
UMATGEN_EXPORT const char *const YEOH_Parameters[] = {NULL};
UMATGEN_EXPORT const int YEOH_ParametersTypes[] = {0};
UMATGEN_EXPORT const unsigned short YEOH_nInitializeFunctions = 0;
UMATGEN_EXPORT const char *const YEOH_InitializeFunctions[] = {NULL};
UMATGEN_EXPORT const unsigned short YEOH_nPostProcessings = 0;
UMATGEN_EXPORT const char *const YEOH_PostProcessings[] = {NULL};
// umatgen checksum 354c38de: a rebuild saves this file if edited
