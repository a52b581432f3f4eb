// Finite-strain behaviour for MFront's generic interface, written by umatgen 0.3.0. To change it,
// change the material and build again. The values of the constants are in the input card.
//
// Contents, by line
//    110  umatgen1_point: One step of one point
//    179    Functions of the volume ratios
//    234    Weights of N1
//    276    History of N1
//    307    A history G that is alone with C or its inverse is ...
//    339    Cauchy stress
//    376    Accuracy
//    427    Tangent at a fixed L
//    466    Results
//    492  umatgen_unpack: A deformation gradient of the interface as ...
//    505  umatgen_invert: The inverse g of F
//    522  umatgen_piola: The Piola-Kirchhoff stresses P = J s F^-T ...
//    544  umatgen_by_gradient: The change of the stress by each ...
//    571  umatgen_first_by_gradient: dP/dF, from dP = dtau F^-T - P ...
//    626  umatgen_second_by_strain: dS/dE = J Q c Q^T
//    691  umatgen_tangent: The tangent that the solver asks for, ...
//    724  umatgen_stress: The stress that the solver asks for
//    753  umatgen_fail: The interface's failure
//    773  umatgen_integrate1: One step of BLATZ_KO
//    824  BLATZ_KO_Tridimensional: The entry point
//    829  BLATZ_KO_PlaneStrain: The entry point
//    834  BLATZ_KO_GeneralisedPlaneStrain: The entry point
//    839  BLATZ_KO_Axisymmetrical: The entry point
//
// The model is that of Castonguay, Fernandes, Puso and Aubry, "A Hereditary Integral, Transient
// Network Approach to Modeling Permanent Set and Viscoelastic Response in Polymers". W is the
// energy of a network per original volume. Chains break at the rate k and form, free of stress, at
// the rate g (by default g = k). W is a function of the deformation since a chain's birth.
//
// Material 1: BLATZ-KO
//   The foam of the paper's O-ring: one transient Blatz-Ko network.
//   The constants of blatz-ko are for time in yr and stress in MPa.
//   Network 1, transient, blatz-ko
//     W = f*mu*(I1 - 2*boxcox(J, -beta) - 3)/2 + mu*(1 - f)*(I2/I3 + 2*boxcox(J, beta) - 3)/2
//     k = rate
//   Integration rule: average
//
//   Constants: 4
//       1  1.f, >= 0 and <= 1
//       2  1.mu (stress), > 0
//       3  1.beta, > -0.666667
//       4  1.rate (1/time), >= 0
//   State variables: 17, all zero at the start. A history is stored less its undeformed value
//           1-6  N1_H1: history of J C^(-1)
//          7-12  N1_H2: history of J C^(1)
//            13  N1_H3: history of J^(beta + 1)
//            14  N1_H4: history of J^(1 - beta)
//            15  N1_REST: energy that is fixed at birth
//            16  N1_NEWEST: weight of the latest birth
//            17  N1_ENERGY: stored energy
//   Operations a point, over all branches of the code:
//     umatgen1_point: 817
//
// A status is 0, or says why there is no result:
//     1  STATUS_VOLUME: det F is not positive
//     2  STATUS_NOT_FINITE: the result is not finite
//     4  STATUS_CONSTANTS: a constant is out of bounds
//     6  STATUS_TIME: the time increment is negative
//    16  STATUS_PROCEDURE: harmonic analysis is not supported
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
    STATUS_PROCEDURE = 16 };
enum { N1_NEWEST = 15, N1_ENERGY = 16 };
static const double THIRD = 0.3333333333333333;
static const double SIXTH = 0.16666666666666666;
static const double NEAR_ZERO = 1e-100;
static const double NEAR_OVERFLOW = 1e+300;
// A matrix is stored by columns: AT12 is the place of its entry 12.
enum { AT11 = 0, AT21 = 1, AT31 = 2, AT12 = 3, AT22 = 4, AT32 = 5, AT13 = 6, AT23 = 7, AT33 = 8 };
enum { STEP_FAILED = -1, STEP_DONE = 1, SOUND_REQUEST = 100, MESSAGE_SIZE = 512 };
static const double CUTBACK = 0.25, LARGEST_RATIO = 1e6, IDENTITY[9] = {1, 0, 0, 0, 1, 0, 0, 0, 1};

// One step of one point. If the status is not 0, stress and state are untouched.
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
static int umatgen1_point(const double *__restrict props, const double *__restrict f0, const double
    *__restrict f1, double dt, double *__restrict state, int want_tangent, double *__restrict
    stress, double *__restrict tangent, double *__restrict energy, double *__restrict dissipation,
    double *__restrict dt_ratio) {
  // ln x = 2 s + s^3 times these in s^2
  const double ATANH0 = 0.6666666666666666, ATANH1 = 0.40000000000014585, ATANH2 =
      0.2857142856710876, ATANH3 = 0.22222222717427864, ATANH4 = 0.18181789436132859, ATANH5 =
      0.15385570064958623, ATANH6 = 0.13314144209654935, ATANH7 = 0.12001072809590713, ATANH8 =
      0.08800738486144674, ATANH9 = 0.1616404561194353;
  // From 1/2 to 2, arithmetic is quicker than log and exp
  const double NEAR_MIDDLE = 1.25, NEAR_RADIUS = 0.75;
  // Below this z^2, (exp(z) - 1)/z is a series
  const double SMALL_SQUARE = 0.01;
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
  static const double unit_H1_N1[] = {1, 1, 1, 0, 0, 0};
  double f_N1, mu_N1, beta_N1, rate_N1, cof_11, cof_12, cof_13, J, cof0_11, cof0_12, cof0_13, J0;
  double tanh_half_lnJ, v1, v2, lnJ, J_m1, tanh_half_lnJ0, v3, v4, lnJ0, J0_m1, v5, v6, v7;
  double J0_beta, J0_beta_p_1, J0_mbeta, J0_1_m_beta, v8, v9, v10, J_beta, J_mbeta, boxcoxJ0_beta;
  double boxcoxJ0_mbeta, boxcoxJ_beta, boxcoxJ_mbeta, x_N1, v11, v12, series_N1, m_N1, v13, e_N1;
  double m_N1_v2, early_N1, w0_N1, cof0_21, cof0_22, cof0_23, cof0_31, cof0_32, cof0_33, C0_11;
  double C0_22, C0_33, C0_12, C0_13, C0_23, FinvT_11, FinvT_12, FinvT_13, FinvT_21, FinvT_22;
  double FinvT_23, FinvT_31, FinvT_32, FinvT_33, born_N1, born_H1_N1, adjC0[6], H1_N1[6];
  double born_H2_N1, A2_N1[6], H2_N1[6], born_H3_N1, H3_N1, born_H4_N1, H4_N1, minus_c_H3_N1;
  double c_H4_N1, v14, born_REST_N1, REST_N1, BG_11, BG_12, BG_13, BG_21, BG_22, BG_23, BG_31;
  double BG_32, BG_33, BGB_11, BGB_22, BGB_33, BGB_12, BGB_13, BGB_23, BG_11_v2, BG_12_v2;
  double BG_13_v2, BG_21_v2, BG_22_v2, BG_23_v2, BG_31_v2, BG_32_v2, BG_33_v2, BGB_11_v2;
  double BGB_22_v2, BGB_33_v2, BGB_12_v2, BGB_13_v2, BGB_23_v2, c_H1_N1, two_over_J, Sfactor_H1_N1;
  double BSB_11, BSB_22, BSB_33, BSB_12, BSB_13, BSB_23, c_H2_N1, Sfactor_H2_N1, BSB_11_v2;
  double BSB_22_v2, BSB_33_v2, BSB_12_v2, BSB_13_v2, BSB_23_v2, mean, sigma_11, sigma_22, sigma_33;
  double sigma_12, sigma_13, sigma_23, v15, dissipated_fraction_N1, C_33, change_C_33, C_11;
  double change_C_11, C_22, change_C_22, C_23, change_C_23, C_12, change_C_12, C_13, change_C_13;
  double v16, trace_step, v17, v18, I2_step, shear_step, v19, lag_N1, shear_N1, error_N1, v20, v21;
  double dilatation, v22, v23, bulk_N1, step_bulk, step_shear, stress_size, error, s_11, s_22;
  double s_33, Dshape_11_11, Dshape_22_22, Dshape_33_33, minus_dJ_mbeta_dlnJ, dJ_beta_dlnJ;
  double half_bulk;
  // The constants. N1 is network 1
  f_N1 = props[0];
  mu_N1 = props[1];
  beta_N1 = props[2];
  rate_N1 = props[3];
  if (!(f_N1 >= 0 && f_N1 <= 1 && mu_N1 > 0 && beta_N1 > -2.0/3 && rate_N1 >= 0)) return
      STATUS_CONSTANTS;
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
  if (fabs(J - NEAR_MIDDLE) < NEAR_RADIUS) {
    tanh_half_lnJ = (J - 1)*(1/(1 + J));
    v1 = tanh_half_lnJ*tanh_half_lnJ*(tanh_half_lnJ*tanh_half_lnJ);
    v2 = ATANH0 + tanh_half_lnJ*tanh_half_lnJ*ATANH1 + (ATANH2 +
        tanh_half_lnJ*tanh_half_lnJ*ATANH3)*v1 + (ATANH4 + tanh_half_lnJ*tanh_half_lnJ*ATANH5 +
        (ATANH6 + tanh_half_lnJ*tanh_half_lnJ*ATANH7)*v1)*(v1*v1);
    lnJ = 2*tanh_half_lnJ + tanh_half_lnJ*(tanh_half_lnJ*tanh_half_lnJ)*(v2 + (ATANH8 +
        tanh_half_lnJ*tanh_half_lnJ*ATANH9)*(v1*v1*(v1*v1)));
  } else {
    lnJ = log(J);
  }
  J_m1 = 1/J;
  if (fabs(J0 - NEAR_MIDDLE) < NEAR_RADIUS) {
    tanh_half_lnJ0 = (J0 - 1)*(1/(1 + J0));
    v3 = tanh_half_lnJ0*tanh_half_lnJ0*(tanh_half_lnJ0*tanh_half_lnJ0);
    v4 = ATANH0 + ATANH1*(tanh_half_lnJ0*tanh_half_lnJ0) + (ATANH2 +
        ATANH3*(tanh_half_lnJ0*tanh_half_lnJ0))*v3 + (ATANH4 +
        ATANH5*(tanh_half_lnJ0*tanh_half_lnJ0) + (ATANH6 +
        ATANH7*(tanh_half_lnJ0*tanh_half_lnJ0))*v3)*(v3*v3);
    lnJ0 = 2*tanh_half_lnJ0 + tanh_half_lnJ0*(tanh_half_lnJ0*tanh_half_lnJ0)*(v4 + (ATANH8 +
        ATANH9*(tanh_half_lnJ0*tanh_half_lnJ0))*(v3*v3*(v3*v3)));
  } else {
    lnJ0 = log(J0);
  }
  J0_m1 = 1/J0;
  v5 = beta_N1*lnJ0*(beta_N1*lnJ0);
  if (v5 < SMALL_SQUARE) {
    v6 = 1 + 0.5*(beta_N1*lnJ0) + (SIXTH + 1.0/24*(beta_N1*lnJ0))*v5 + (1.0/120 +
        1.0/720*(beta_N1*lnJ0) + (1.0/5040 + 1.0/40320*(beta_N1*lnJ0))*v5)*(v5*v5);
    v7 = v6 + (1.0/362880 + 1.0/3628800*(beta_N1*lnJ0))*(v5*v5*(v5*v5));
    J0_beta = 1 + beta_N1*lnJ0*v7;
  } else {
    J0_beta = exp(beta_N1*lnJ0);
    v7 = (J0_beta - 1)*(1/(beta_N1*lnJ0 + copysign(NEAR_ZERO, beta_N1*lnJ0)));
  }
  J0_beta_p_1 = J0*J0_beta;
  J0_mbeta = 1/J0_beta;
  J0_1_m_beta = J0*J0_mbeta;
  v8 = beta_N1*lnJ*(beta_N1*lnJ);
  if (v8 < SMALL_SQUARE) {
    v9 = 1 + 0.5*(beta_N1*lnJ) + (SIXTH + 1.0/24*(beta_N1*lnJ))*v8 + (1.0/120 +
        1.0/720*(beta_N1*lnJ) + (1.0/5040 + 1.0/40320*(beta_N1*lnJ))*v8)*(v8*v8);
    v10 = v9 + (1.0/362880 + 1.0/3628800*(beta_N1*lnJ))*(v8*v8*(v8*v8));
    J_beta = 1 + beta_N1*lnJ*v10;
  } else {
    J_beta = exp(beta_N1*lnJ);
    v10 = (J_beta - 1)*(1/(beta_N1*lnJ + copysign(NEAR_ZERO, beta_N1*lnJ)));
  }
  J_mbeta = 1/J_beta;
  // boxcox(J, p) = (J^p - 1)/p
  boxcoxJ0_beta = lnJ0*v7;
  boxcoxJ0_mbeta = J0_mbeta*boxcoxJ0_beta;
  boxcoxJ_beta = lnJ*v10;
  boxcoxJ_mbeta = boxcoxJ_beta*J_mbeta;
  // Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = w1 = g dt m/2. For a small x, by
  // series
  x_N1 = rate_N1*dt;
  if (x_N1 < SMALL_X) {
    v11 = x_N1*x_N1*(x_N1*x_N1);
    v12 = 0.5 - SIXTH*x_N1 + (1.0/24 - 1.0/120*x_N1)*(x_N1*x_N1) + (1.0/720 - 1.0/5040*x_N1 +
        (1.0/40320 - 1.0/362880*x_N1)*(x_N1*x_N1))*v11;
    series_N1 = v12 + 1.0/3628800*(v11*v11);
    m_N1 = 1 - x_N1*series_N1;
    e_N1 = 1 - x_N1*m_N1;
    early_N1 = 0.5*m_N1;
  } else {
    v13 = x_N1 < LARGEST_X ? x_N1 : LARGEST_X;
    e_N1 = exp(-v13);
    m_N1_v2 = 1/(NEAR_ZERO + x_N1)*(1 - e_N1);
    early_N1 = 0.5*m_N1_v2;
  }
  w0_N1 = x_N1*early_N1;
  // The adjugate of C0 = F0^T F0, which is its inverse times J^2, from the cofactors
  cof0_21 = f0[AT13]*f0[AT32] - f0[AT12]*f0[AT33];
  cof0_22 = f0[AT11]*f0[AT33] - f0[AT13]*f0[AT31];
  cof0_23 = f0[AT12]*f0[AT31] - f0[AT11]*f0[AT32];
  cof0_31 = f0[AT12]*f0[AT23] - f0[AT13]*f0[AT22];
  cof0_32 = f0[AT13]*f0[AT21] - f0[AT11]*f0[AT23];
  cof0_33 = f0[AT11]*f0[AT22] - f0[AT12]*f0[AT21];
  // C0 = F0^T F0
  C0_11 = f0[AT31]*f0[AT31] + (f0[AT11]*f0[AT11] + f0[AT21]*f0[AT21]);
  C0_22 = f0[AT32]*f0[AT32] + (f0[AT12]*f0[AT12] + f0[AT22]*f0[AT22]);
  C0_33 = f0[AT33]*f0[AT33] + (f0[AT13]*f0[AT13] + f0[AT23]*f0[AT23]);
  C0_12 = f0[AT31]*f0[AT32] + (f0[AT11]*f0[AT12] + f0[AT21]*f0[AT22]);
  C0_13 = f0[AT31]*f0[AT33] + (f0[AT11]*f0[AT13] + f0[AT21]*f0[AT23]);
  C0_23 = f0[AT32]*f0[AT33] + (f0[AT12]*f0[AT13] + f0[AT22]*f0[AT23]);
  // The inverse of C, from FinvT = F^-T
  FinvT_11 = cof_11*J_m1;
  FinvT_12 = cof_12*J_m1;
  FinvT_13 = cof_13*J_m1;
  FinvT_21 = (f1[AT13]*f1[AT32] - f1[AT12]*f1[AT33])*J_m1;
  FinvT_22 = (f1[AT11]*f1[AT33] - f1[AT13]*f1[AT31])*J_m1;
  FinvT_23 = (f1[AT12]*f1[AT31] - f1[AT11]*f1[AT32])*J_m1;
  FinvT_31 = (f1[AT12]*f1[AT23] - f1[AT13]*f1[AT22])*J_m1;
  FinvT_32 = (f1[AT13]*f1[AT21] - f1[AT11]*f1[AT23])*J_m1;
  FinvT_33 = (f1[AT11]*f1[AT22] - f1[AT12]*f1[AT21])*J_m1;
  // History of N1: H = e (stored + unit) + born A, where A is taken at the start of the step, unit
  // is A when undeformed, and born = w0 + e w1 with the w1 of the step before. Components run as in
  // the state
  born_N1 = w0_N1 + state[N1_NEWEST]*e_N1;
  born_H1_N1 = J0_m1*born_N1;
  adjC0[0] = cof0_31*cof0_31 + (cof0_11*cof0_11 + cof0_21*cof0_21);
  adjC0[1] = cof0_32*cof0_32 + (cof0_12*cof0_12 + cof0_22*cof0_22);
  adjC0[2] = cof0_33*cof0_33 + (cof0_13*cof0_13 + cof0_23*cof0_23);
  adjC0[3] = cof0_31*cof0_32 + (cof0_11*cof0_12 + cof0_21*cof0_22);
  adjC0[4] = cof0_31*cof0_33 + (cof0_11*cof0_13 + cof0_21*cof0_23);
  adjC0[5] = cof0_32*cof0_33 + (cof0_12*cof0_13 + cof0_22*cof0_23);
  #pragma GCC unroll 3
  for (int p = 0; p < 6; p++) {
    H1_N1[p] = e_N1*(state[p] + unit_H1_N1[p]) + born_H1_N1*adjC0[p];
  }
  born_H2_N1 = J0*born_N1;
  A2_N1[0] = C0_11, A2_N1[1] = C0_22, A2_N1[2] = C0_33, A2_N1[3] = C0_12, A2_N1[4] = C0_13, A2_N1[5]
      = C0_23;
  #pragma GCC unroll 3
  for (int p = 0; p < 6; p++) {
    H2_N1[p] = e_N1*(unit_H1_N1[p] + state[p + 6]) + born_H2_N1*A2_N1[p];
  }
  born_H3_N1 = J0_beta_p_1*born_N1;
  H3_N1 = born_H3_N1 + e_N1*(1 + state[12]);
  born_H4_N1 = J0_1_m_beta*born_N1;
  H4_N1 = born_H4_N1 + e_N1*(1 + state[13]);
  minus_c_H3_N1 = f_N1*mu_N1;
  c_H4_N1 = mu_N1*(1 - f_N1);
  v14 = 1.5*minus_c_H3_N1 + 1.5*c_H4_N1;
  born_REST_N1 = (minus_c_H3_N1*(J0*boxcoxJ0_beta) - J0*v14 - c_H4_N1*(J0*boxcoxJ0_mbeta))*born_N1;
  REST_N1 = born_REST_N1 + e_N1*(state[14] - v14);
  // A history G that is alone with C or its inverse is pushed forward first, since G : C = tr(B G
  // B^T)
  BG_11 = f1[AT13]*H1_N1[4] + (f1[AT11]*H1_N1[0] + f1[AT12]*H1_N1[3]);
  BG_12 = f1[AT13]*H1_N1[5] + (f1[AT11]*H1_N1[3] + f1[AT12]*H1_N1[1]);
  BG_13 = f1[AT13]*H1_N1[2] + (f1[AT11]*H1_N1[4] + f1[AT12]*H1_N1[5]);
  BG_21 = f1[AT23]*H1_N1[4] + (f1[AT21]*H1_N1[0] + f1[AT22]*H1_N1[3]);
  BG_22 = f1[AT23]*H1_N1[5] + (f1[AT21]*H1_N1[3] + f1[AT22]*H1_N1[1]);
  BG_23 = f1[AT23]*H1_N1[2] + (f1[AT21]*H1_N1[4] + f1[AT22]*H1_N1[5]);
  BG_31 = f1[AT33]*H1_N1[4] + (f1[AT31]*H1_N1[0] + f1[AT32]*H1_N1[3]);
  BG_32 = f1[AT33]*H1_N1[5] + (f1[AT31]*H1_N1[3] + f1[AT32]*H1_N1[1]);
  BG_33 = f1[AT33]*H1_N1[2] + (f1[AT31]*H1_N1[4] + f1[AT32]*H1_N1[5]);
  BGB_11 = f1[AT13]*BG_13 + (f1[AT11]*BG_11 + f1[AT12]*BG_12);
  BGB_22 = f1[AT23]*BG_23 + (f1[AT21]*BG_21 + f1[AT22]*BG_22);
  BGB_33 = f1[AT33]*BG_33 + (f1[AT31]*BG_31 + f1[AT32]*BG_32);
  BGB_12 = f1[AT23]*BG_13 + (f1[AT21]*BG_11 + f1[AT22]*BG_12);
  BGB_13 = f1[AT33]*BG_13 + (f1[AT31]*BG_11 + f1[AT32]*BG_12);
  BGB_23 = f1[AT33]*BG_23 + (f1[AT31]*BG_21 + f1[AT32]*BG_22);
  BG_11_v2 = H2_N1[4]*FinvT_13 + (H2_N1[0]*FinvT_11 + H2_N1[3]*FinvT_12);
  BG_12_v2 = H2_N1[5]*FinvT_13 + (H2_N1[3]*FinvT_11 + H2_N1[1]*FinvT_12);
  BG_13_v2 = H2_N1[2]*FinvT_13 + (H2_N1[4]*FinvT_11 + H2_N1[5]*FinvT_12);
  BG_21_v2 = H2_N1[4]*FinvT_23 + (H2_N1[0]*FinvT_21 + H2_N1[3]*FinvT_22);
  BG_22_v2 = H2_N1[5]*FinvT_23 + (H2_N1[3]*FinvT_21 + H2_N1[1]*FinvT_22);
  BG_23_v2 = H2_N1[2]*FinvT_23 + (H2_N1[4]*FinvT_21 + H2_N1[5]*FinvT_22);
  BG_31_v2 = H2_N1[4]*FinvT_33 + (H2_N1[0]*FinvT_31 + H2_N1[3]*FinvT_32);
  BG_32_v2 = H2_N1[5]*FinvT_33 + (H2_N1[3]*FinvT_31 + H2_N1[1]*FinvT_32);
  BG_33_v2 = H2_N1[2]*FinvT_33 + (H2_N1[4]*FinvT_31 + H2_N1[5]*FinvT_32);
  BGB_11_v2 = FinvT_13*BG_13_v2 + (FinvT_11*BG_11_v2 + FinvT_12*BG_12_v2);
  BGB_22_v2 = FinvT_23*BG_23_v2 + (FinvT_21*BG_21_v2 + FinvT_22*BG_22_v2);
  BGB_33_v2 = FinvT_33*BG_33_v2 + (FinvT_31*BG_31_v2 + FinvT_32*BG_32_v2);
  BGB_12_v2 = FinvT_23*BG_13_v2 + (FinvT_21*BG_11_v2 + FinvT_22*BG_12_v2);
  BGB_13_v2 = FinvT_33*BG_13_v2 + (FinvT_31*BG_11_v2 + FinvT_32*BG_12_v2);
  BGB_23_v2 = FinvT_33*BG_23_v2 + (FinvT_31*BG_21_v2 + FinvT_32*BG_22_v2);
  // Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J dW/dC and B = F. For a
  // function of the inverse of C, S = -2/J dW/dCinv and B = F^-T. mean = 1/J dW/dL, with L = ln J
  c_H1_N1 = 0.5*minus_c_H3_N1;
  two_over_J = 2*J_m1;
  Sfactor_H1_N1 = c_H1_N1*two_over_J;
  BSB_11 = BGB_11*Sfactor_H1_N1;
  BSB_22 = BGB_22*Sfactor_H1_N1;
  BSB_33 = BGB_33*Sfactor_H1_N1;
  BSB_12 = BGB_12*Sfactor_H1_N1;
  BSB_13 = BGB_13*Sfactor_H1_N1;
  BSB_23 = BGB_23*Sfactor_H1_N1;
  c_H2_N1 = 0.5*c_H4_N1;
  Sfactor_H2_N1 = -c_H2_N1*two_over_J;
  BSB_11_v2 = BGB_11_v2*Sfactor_H2_N1;
  BSB_22_v2 = BGB_22_v2*Sfactor_H2_N1;
  BSB_33_v2 = BGB_33_v2*Sfactor_H2_N1;
  BSB_12_v2 = BGB_12_v2*Sfactor_H2_N1;
  BSB_13_v2 = BGB_13_v2*Sfactor_H2_N1;
  BSB_23_v2 = BGB_23_v2*Sfactor_H2_N1;
  mean = J_m1*(H4_N1*(c_H4_N1*J_beta) - H3_N1*(minus_c_H3_N1*J_mbeta));
  sigma_11 = BSB_11 + BSB_11_v2 + mean;
  sigma_22 = BSB_22 + BSB_22_v2 + mean;
  sigma_33 = BSB_33 + BSB_33_v2 + mean;
  sigma_12 = BSB_12 + BSB_12_v2;
  sigma_13 = BSB_13 + BSB_13_v2;
  sigma_23 = BSB_23 + BSB_23_v2;
  // Energy and dissipation: a branch loses the fraction tanh(x/2) of the sum of its energies at
  // both ends
  v15 = c_H1_N1*(BGB_33 + (BGB_11 + BGB_22)) + c_H2_N1*(BGB_33_v2 + (BGB_11_v2 + BGB_22_v2)) +
      (boxcoxJ_beta*(c_H4_N1*H4_N1) - boxcoxJ_mbeta*(minus_c_H3_N1*H3_N1));
  energy[0] = REST_N1 + v15;
  dissipated_fraction_N1 = x_N1*(early_N1 + early_N1)*(1/(1 + e_N1));
  dissipation[0] = dissipated_fraction_N1*(energy[0] + state[N1_ENERGY]);
  // A sum is finite only if each of its terms is
  if (!(fabs(w0_N1 + (sigma_11 + sigma_22 + (sigma_12 + sigma_33) + (sigma_13 + sigma_23 +
      (energy[0] + dissipation[0])))) < NEAR_OVERFLOW)) return STATUS_NOT_FINITE;
  if (want_tangent != 0) {
    // Accuracy: the error of the stress, from the strain of the step and from the change of the
    // rates within it, over the stress. From that, the factor by which the step could grow
    if (SHORT_STEP < x_N1 + w0_N1) {
      C_33 = f1[AT33]*f1[AT33] + (f1[AT13]*f1[AT13] + f1[AT23]*f1[AT23]);
      change_C_33 = C_33 - C0_33;
      C_11 = f1[AT31]*f1[AT31] + (f1[AT11]*f1[AT11] + f1[AT21]*f1[AT21]);
      change_C_11 = C_11 - C0_11;
      C_22 = f1[AT32]*f1[AT32] + (f1[AT12]*f1[AT12] + f1[AT22]*f1[AT22]);
      change_C_22 = C_22 - C0_22;
      C_23 = f1[AT32]*f1[AT33] + (f1[AT12]*f1[AT13] + f1[AT22]*f1[AT23]);
      change_C_23 = C_23 - C0_23;
      C_12 = f1[AT31]*f1[AT32] + (f1[AT11]*f1[AT12] + f1[AT21]*f1[AT22]);
      change_C_12 = C_12 - C0_12;
      C_13 = f1[AT31]*f1[AT33] + (f1[AT11]*f1[AT13] + f1[AT21]*f1[AT23]);
      change_C_13 = C_13 - C0_13;
      v16 = 1/(J0*J0);
      trace_step = (adjC0[2]*change_C_33 + (adjC0[0]*change_C_11 + adjC0[1]*change_C_22) +
          2*(adjC0[5]*change_C_23 + (adjC0[3]*change_C_12 + adjC0[4]*change_C_13)))*v16;
      v17 = C0_33*(change_C_11*change_C_22 - change_C_12*change_C_12) +
          (C0_11*(change_C_22*change_C_33 - change_C_23*change_C_23) +
          C0_22*(change_C_11*change_C_33 - change_C_13*change_C_13));
      v18 = C0_23*(change_C_12*change_C_13 - change_C_11*change_C_23) +
          (C0_12*(change_C_13*change_C_23 - change_C_33*change_C_12) +
          C0_13*(change_C_12*change_C_23 - change_C_22*change_C_13));
      I2_step = v16*(v17 + 2*v18);
      shear_step = sqrt(fabs(SIXTH*(trace_step*trace_step) - 0.5*I2_step));
      v19 = w0_N1*(SIXTH + 5.0/6*dissipated_fraction_N1);
      lag_N1 = shear_step*v19;
      shear_N1 = 0.5*f_N1*(2*mu_N1) + 0.5*mu_N1*(2*(1 - f_N1));
      error_N1 = lag_N1*(2*fabs(shear_N1));
      v20 = THIRD*(sigma_33 + (sigma_11 + sigma_22));
      v21 = (sigma_33 - v20)*(sigma_33 - v20) + ((sigma_11 - v20)*(sigma_11 - v20) + (sigma_22 -
          v20)*(sigma_22 - v20)) + 2*(sigma_23*sigma_23 + (sigma_12*sigma_12 + sigma_13*sigma_13));
      dilatation = fabs(J*J0_m1 - 1);
      if (-SMALL_SQUARE < 0) {
        v22 = -0.5*beta_N1;
      } else {
        v22 = -1e+100*beta_N1;
      }
      v23 = -SMALL_SQUARE < 0 ? 0.5*beta_N1 : 1e+100*beta_N1;
      bulk_N1 = 0.5*f_N1*(mu_N1*(4.0/3 - 2*(v22 + v22))) + 0.5*mu_N1*((1 - f_N1)*(2*(v23 + v23) +
          1.333333333333333));
      step_bulk = fabs(bulk_N1*(e_N1 + w0_N1 + LEAST_SHARE));
      step_shear = fabs(shear_N1*(e_N1 + w0_N1 + LEAST_SHARE));
      stress_size = NEAR_ZERO + (sqrt(v21) + dilatation*step_bulk + step_shear*(2*LEAST_STRAIN));
      error = error_N1*(1/stress_size) + fabs(bulk_N1)*(dilatation*v19)*(1/(stress_size +
          THIRD*fabs(sigma_33 + (sigma_11 + sigma_22))));
      dt_ratio[0] = GROSS_ERROR*(1/(error + 1/LARGEST_RATIO*GROSS_ERROR));
    } else {
      dt_ratio[0] = LARGEST_RATIO;
    }
    // Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I + I s) of s = B S B^T,
    // negated for Cinv
    s_11 = BSB_11 - BSB_11_v2;
    s_22 = BSB_22 - BSB_22_v2;
    s_33 = BSB_33 - BSB_33_v2;
    tangent[3] = BSB_12 - BSB_12_v2;
    tangent[4] = BSB_13 - BSB_13_v2;
    tangent[11] = BSB_23 - BSB_23_v2;
    Dshape_11_11 = 2*s_11;
    Dshape_22_22 = 2*s_22;
    Dshape_33_33 = 2*s_33;
    tangent[21] = 0.5*s_11 + 0.5*s_22;
    tangent[22] = 0.5*tangent[11];
    tangent[23] = 0.5*tangent[4];
    tangent[28] = 0.5*s_11 + 0.5*s_33;
    tangent[29] = 0.5*tangent[3];
    tangent[35] = 0.5*s_22 + 0.5*s_33;
    // Tangent, with the change of volume: D = Dshape + q I + I q, with q = B dS/dL B^T + I/(2 J)
    // d2W/dL2
    minus_dJ_mbeta_dlnJ = beta_N1*J_mbeta;
    dJ_beta_dlnJ = beta_N1*J_beta;
    half_bulk = (H3_N1*(minus_c_H3_N1*minus_dJ_mbeta_dlnJ) +
        H4_N1*(c_H4_N1*dJ_beta_dlnJ))*(0.5*J_m1);
    tangent[0] = half_bulk + (Dshape_11_11 + half_bulk);
    tangent[1] = half_bulk + half_bulk;
    tangent[7] = half_bulk + (Dshape_22_22 + half_bulk);
    tangent[14] = half_bulk + (Dshape_33_33 + half_bulk);
    // The whole tangent
    tangent[2] = tangent[1], tangent[5] = 0.0, tangent[6] = tangent[1], tangent[8] = tangent[1],
        tangent[9] = tangent[3], tangent[10] = 0.0, tangent[12] = tangent[1], tangent[13] =
        tangent[1], tangent[15] = 0.0, tangent[16] = tangent[4], tangent[17] = tangent[11],
        tangent[18] = tangent[3], tangent[19] = tangent[3], tangent[20] = 0.0, tangent[24] =
        tangent[4], tangent[25] = 0.0, tangent[26] = tangent[4], tangent[27] = tangent[22],
        tangent[30] = 0.0, tangent[31] = tangent[11], tangent[32] = tangent[11], tangent[33] =
        tangent[23], tangent[34] = tangent[29];
    // A sum is finite only if each of its terms is
    if (!(fabs(tangent[28] + tangent[35] + (tangent[0] + tangent[7] + (tangent[21] + tangent[14])))
        < NEAR_OVERFLOW)) return STATUS_NOT_FINITE;
  }
  // Results. Nothing below can fail
  #pragma GCC unroll 3
  for (int p = 0; p < 6; p++) {
    state[p] = H1_N1[p] - unit_H1_N1[p];
  }
  #pragma GCC unroll 3
  for (int p = 0; p < 6; p++) {
    state[p + 6] = H2_N1[p] - unit_H1_N1[p];
  }
  state[12] = H3_N1 - 1;
  state[13] = H4_N1 - 1;
  state[14] = v14 + REST_N1;
  stress[0] = sigma_11, stress[1] = sigma_22, stress[2] = sigma_33, stress[3] = sigma_12, stress[4]
      = sigma_13, stress[5] = sigma_23;
  state[N1_NEWEST] = w0_N1, state[N1_ENERGY] = energy[0];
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
  if (data->message) snprintf(data->message, MESSAGE_SIZE, "umatgen status %d: %s", status, text);
  if (status > STATUS_NOT_FINITE) fprintf(stderr, "umatgen status %d: %s\n", status, text);
  *data->rdt = fmin(*data->rdt, CUTBACK);
  return STEP_FAILED;
}

// One step of BLATZ_KO. K[0] says what is wanted: below 0 only a stiffness at the start of the
// step, 0 a step without its tangent, and above 0 a step with it. With 100 added, the speed of
// sound is wanted too.
static int umatgen_integrate1(int dimension, umatgen_data *data) {
  const int sound = data->K[0] > SOUND_REQUEST/2, measure = (int)(data->K[1] + 0.5), kind =
      (int)(data->K[2] + 0.5);
  const double request = sound ? data->K[0] - SOUND_REQUEST : data->K[0];
  const int predicting = request < -0.25, want_tangent = predicting || request > 0.5;
  const umatgen_view *end = predicting ? &data->s0 : &data->s1;
  const double *props = data->s1.properties, dt = predicting ? 0 : data->dt;
  double f0[9], f1[9], stress[6], tangent[36], energy, dissipation, dt_ratio = DBL_MAX;
  double scratch[17], *state = predicting ? scratch : data->s1.state;
  int status;
  if (measure < CAUCHY || measure > PK1 || kind < DSIG_DF || kind > DTAU_DDF) return
      umatgen_fail(data, STATUS_PROCEDURE);
  umatgen_unpack(end->gradient, dimension, f1);
  // A step starts exactly where the last one ended. Solvers do not all say so: OpenGeoSys gives the
  // new temperature as the old one too, and with F-bar another old F.
  const int state_count = 17, at_temperature = 9, at_fields = 10, at_started = at_fields + 0,
      at_ratio = at_started + 1;
  const double *last = data->s0.state + state_count;
  for (int k = 0; k < 8; k++) f0[k] = last[k] + IDENTITY[k];
  f0[AT33] = last[AT33] + 1;
  if (state != data->s0.state) memcpy(state, data->s0.state, state_count*sizeof *state);
  status = umatgen1_point(props, f0, f1, dt, state, want_tangent, stress, tangent, &energy,
      &dissipation, &dt_ratio);
  if (status) return umatgen_fail(data, status);
  if (sound) {
    // That of the fastest pressure wave along the axes, by the instantaneous stiffness at the end
    // of the step.
    double g[9], s[6], D[36], unused[3];
    if (!predicting) memcpy(scratch, state, sizeof scratch);
    status = umatgen1_point(props, f1, f1, 0, scratch, 1, s, D, unused, unused + 1, unused + 2);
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
UMATGEN_EXPORT int BLATZ_KO_Tridimensional(umatgen_data *data) {
  return umatgen_integrate1(3, data);
}

// The entry point.
UMATGEN_EXPORT int BLATZ_KO_PlaneStrain(umatgen_data *data) {
  return umatgen_integrate1(2, data);
}

// The entry point.
UMATGEN_EXPORT int BLATZ_KO_GeneralisedPlaneStrain(umatgen_data *data) {
  return umatgen_integrate1(2, data);
}

// The entry point.
UMATGEN_EXPORT int BLATZ_KO_Axisymmetrical(umatgen_data *data) {
  return umatgen_integrate1(2, data);
}

// The description of BLATZ_KO.
UMATGEN_EXPORT const char *const BLATZ_KO_mfront_ept = "BLATZ_KO";
UMATGEN_EXPORT const char *const BLATZ_KO_mfront_interface = "Generic";
UMATGEN_EXPORT const char *const BLATZ_KO_src = "umatgen 0.3.0";
UMATGEN_EXPORT const unsigned short BLATZ_KO_api_version = 1;
UMATGEN_EXPORT const unsigned short BLATZ_KO_mfront_mkt = 1; /* a behaviour */
UMATGEN_EXPORT const unsigned short BLATZ_KO_BehaviourType = 2; /* at finite strain */
UMATGEN_EXPORT const unsigned short BLATZ_KO_BehaviourKinematic = 3; /* from F to stress */
UMATGEN_EXPORT const unsigned short BLATZ_KO_SymmetryType = 0; /* isotropic */
UMATGEN_EXPORT const unsigned short BLATZ_KO_ElasticSymmetryType = 0;
UMATGEN_EXPORT const unsigned short BLATZ_KO_nMainVariables = 1;
UMATGEN_EXPORT const unsigned short BLATZ_KO_UsableInPurelyImplicitResolution = 1;
UMATGEN_EXPORT const unsigned short BLATZ_KO_requiresStiffnessTensor = 0;
UMATGEN_EXPORT const unsigned short BLATZ_KO_requiresThermalExpansionCoefficientTensor = 0;
UMATGEN_EXPORT const unsigned short BLATZ_KO_ComputesInternalEnergy = 1;
UMATGEN_EXPORT const unsigned short BLATZ_KO_ComputesDissipatedEnergy = 1;
UMATGEN_EXPORT const unsigned short BLATZ_KO_TemperatureRemovedFromExternalStateVariables = 1;
UMATGEN_EXPORT const unsigned short BLATZ_KO_nModellingHypotheses = 4;
UMATGEN_EXPORT const char *const BLATZ_KO_ModellingHypotheses[] = {"Tridimensional", "PlaneStrain",
    "GeneralisedPlaneStrain", "Axisymmetrical"};
UMATGEN_EXPORT const unsigned short BLATZ_KO_nGradients = 1;
UMATGEN_EXPORT const char *const BLATZ_KO_Gradients[] = {"DeformationGradient"};
UMATGEN_EXPORT const int BLATZ_KO_GradientsTypes[] = {3};
UMATGEN_EXPORT const unsigned short BLATZ_KO_nThermodynamicForces = 1;
UMATGEN_EXPORT const char *const BLATZ_KO_ThermodynamicForces[] = {"Stress"};
UMATGEN_EXPORT const int BLATZ_KO_ThermodynamicForcesTypes[] = {1};
UMATGEN_EXPORT const unsigned short BLATZ_KO_nTangentOperatorBlocks = 2;
UMATGEN_EXPORT const char *const BLATZ_KO_TangentOperatorBlocks[] = {"Stress",
    "DeformationGradient"};
UMATGEN_EXPORT const unsigned short BLATZ_KO_nMaterialProperties = 4;
UMATGEN_EXPORT const char *const BLATZ_KO_MaterialProperties[] = {"N1_f", "N1_mu", "N1_beta",
    "N1_rate"};
UMATGEN_EXPORT const unsigned short BLATZ_KO_nInternalStateVariables = 29;
UMATGEN_EXPORT const char *const BLATZ_KO_InternalStateVariables[] = {"N1_H1_11", "N1_H1_22",
    "N1_H1_33", "N1_H1_12", "N1_H1_13", "N1_H1_23", "N1_H2_11", "N1_H2_22", "N1_H2_33", "N1_H2_12",
    "N1_H2_13", "N1_H2_23", "N1_H3", "N1_H4", "N1_REST", "N1_NEWEST", "N1_ENERGY",
    "LAST_GRADIENT_11", "LAST_GRADIENT_21", "LAST_GRADIENT_31", "LAST_GRADIENT_12",
    "LAST_GRADIENT_22", "LAST_GRADIENT_32", "LAST_GRADIENT_13", "LAST_GRADIENT_23",
    "LAST_GRADIENT_33", "LAST_TEMPERATURE", "STARTED", "STEP_FACTOR"};
UMATGEN_EXPORT const int BLATZ_KO_InternalStateVariablesTypes[] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
UMATGEN_EXPORT const unsigned short BLATZ_KO_nExternalStateVariables = 0;
UMATGEN_EXPORT const char *const BLATZ_KO_ExternalStateVariables[] = {NULL};
UMATGEN_EXPORT const int BLATZ_KO_ExternalStateVariablesTypes[] = {0};
UMATGEN_EXPORT const unsigned short BLATZ_KO_nParameters = 0;
UMATGEN_EXPORT const char *const BLATZ_KO_Parameters[] = {NULL};
UMATGEN_EXPORT const int BLATZ_KO_ParametersTypes[] = {0};
UMATGEN_EXPORT const unsigned short BLATZ_KO_nInitializeFunctions = 0;
UMATGEN_EXPORT const char *const BLATZ_KO_InitializeFunctions[] = {NULL};
UMATGEN_EXPORT const unsigned short BLATZ_KO_nPostProcessings = 0;
UMATGEN_EXPORT const char *const BLATZ_KO_PostProcessings[] = {NULL};
// umatgen checksum c2ed9338: a rebuild saves this file if edited
