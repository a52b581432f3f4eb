// User material in plain C, written by umatgen 0.3.0. To change it, change the material and build
// again. The values of the constants are in the input card.
//
// Contents, by line
//    100  umatgen_exp: exp of a block, to within two units in the ...
//    125  umatgen_log: log of a block, likewise
//    164  umatgen1_point: One step of one point
//    248    Functions of the volume ratios
//    280    Weights of N3
//    319    History of N3
//    396    Contractions
//    471    Cauchy stress
//    564    Accuracy
//    606    Tangent, from the second derivatives
//    668    Tangent at a fixed L
//    684    Tangent, with the change of volume
//    723    Results
//    767  umatgen1_block: One step of a block of points
//   1292  umatgen_check: Check the caller's counts
//   1299  umatgen_advance: One increment of one point
//   1325  umatgen_point: The same without fields
//   1343  umatgen_copy: Copy a row of a block
//   1348  umatgen_together: The block of points from p on
//   1371  umatgen_alone: The point p alone
//   1391  umatgen_advance_batch: One increment of n points
//   1412  umatgen_batch: The same without fields
//   1421  umatgen_status_text: The message of a status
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
//     umatgen1_block: 1132
//
// A status is 0, or says why there is no result:
//     1  STATUS_VOLUME: det F is not positive
//     2  STATUS_NOT_FINITE: the result is not finite
//     4  STATUS_CONSTANTS: a constant is out of bounds
//     6  STATUS_TIME: the time increment is negative
//     7  STATUS_MATERIAL: the routine has no such material
//     8  STATUS_CARD: the constants or the state variables do not fit this routine
//    20  STATUS_PRECISION: at this stretch, rounding would spoil the stress by more than a
//    thousandth
//
// umatgen.h describes the interface.

#include "umatgen.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

enum { STATUS_VOLUME = 1, STATUS_NOT_FINITE = 2, STATUS_CONSTANTS = 4, STATUS_TIME = 6,
    STATUS_MATERIAL = 7, STATUS_CARD = 8, STATUS_PRECISION = 20 };
enum { LANES = 32 };
enum { CONSTANT_COUNT = 8 };
enum { STATE_COUNT = 85 };
enum { N3_NEWEST = 83, N3_ENERGY = 84 };
static const double THIRD = 0.3333333333333333;
static const double SIXTH = 0.16666666666666666;
static const double NEAR_ZERO = 1e-100;
static const double NEAR_OVERFLOW = 1e+300;
// A matrix is stored by columns: AT12 is the place of its entry 12.
enum { AT11 = 0, AT21 = 1, AT31 = 2, AT12 = 3, AT22 = 4, AT32 = 5, AT13 = 6, AT23 = 7, AT33 = 8 };

// exp of a block, to within two units in the last place. A compiler vectorises this loop, but not a
// library call. With x = k ln 2 + r, exp(r) is a series and 2^k is put together from its bits.
// LN2_HEAD + LN2_TAIL is ln 2, and k times the head is exact.
static void umatgen_exp(const double *__restrict x, double *__restrict y) {
  const int BIAS = 1023, FRACTION_BITS = 52;
  const double EXP_RANGE = 700, LOG2_E = 1.4426950408889634, LN2_HEAD = 0.6931471803691238, LN2_TAIL
      = 1.9082149292705877e-10;
  int64_t usual = 0;
  for (int p = 0; p < LANES; p++) usual += fabs(x[p]) < EXP_RANGE;
  if (usual < LANES) {
    for (int p = 0; p < LANES; p++) y[p] = exp(x[p]);
    return;
  }
  for (int p = 0; p < LANES; p++) {
    const int k = (int)(x[p]*LOG2_E + (BIAS + 0.5));
    const double r = (x[p] - (k - BIAS)*LN2_HEAD) - (k - BIAS)*LN2_TAIL;
    const uint64_t bits = (uint64_t)k << FRACTION_BITS;
    double scale, s = r*r;
    memcpy(&scale, &bits, sizeof scale);
    s = s*(1/2.0 + r*(1/6.0 + r*(1/24.0 + r*(1/120.0 + r*(1/720.0 + r*(1/5040.0 + r*(1/40320.0 +
        r*(1/362880.0 + r*(1/3628800.0 + r*(1/39916800.0 + r*(1/479001600.0 +
        r*(1/6227020800.0))))))))))));
    y[p] = (1 + (r + s))*scale;
  }
}

// log of a block, likewise. The bits of x give x = 2^k m with m between 1/sqrt(2) and sqrt(2), and
// log m = 2 atanh(r) is a series.
static void umatgen_log(const double *__restrict x, double *__restrict y) {
  const int BIAS = 1023, FRACTION_BITS = 52;
  const double LOG_LOWEST = 1e-300, LOG_HIGHEST = 1e300, LN2 = 0.6931471805599453;
  // `least` has the bits of 1/sqrt(2).
  const uint64_t least = 4604544271217802189u, one = 1;
  int64_t usual = 0;
  for (int p = 0; p < LANES; p++) usual += (x[p] > LOG_LOWEST) & (x[p] < LOG_HIGHEST);
  if (usual < LANES) {
    for (int p = 0; p < LANES; p++) y[p] = log(x[p]);
    return;
  }
  for (int p = 0; p < LANES; p++) {
    uint64_t bits, fraction;
    double m, r, s;
    memcpy(&bits, x + p, sizeof bits);
    bits += (one*BIAS << FRACTION_BITS) - least;
    fraction = (bits & ((one << FRACTION_BITS) - 1)) + least;
    memcpy(&m, &fraction, sizeof m);
    r = 2*(m - 1)/(m + 1);
    s = r*r;
    s = s*(1/12.0 + s*(1/80.0 + s*(1/448.0 + s*(1/2304.0 + s*(1/11264.0 + s*(1/53248.0 +
        s*(1/245760.0 + s*(1/1114112.0 + s*(1/4980736.0 + s*(1/22020096.0))))))))));
    y[p] = ((int)(bits >> FRACTION_BITS) - BIAS)*LN2 + (r + r*s);
  }
}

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

// One step of a block of points. If the status is not 0, a point failed and no result is valid.
//   rounding: relative precision in which the host keeps the state
//   props: the constants
//   f0: deformation gradient at the start of the step
//   f1: deformation gradient at its end
//   dt: time increment
//   state: the state variables
//   stress: Cauchy stress
//   energy: stored energy per original volume
//   dissipation: the step's dissipation per original volume
static int umatgen1_block(double rounding, const double *__restrict props, const double *__restrict
    f0, const double *__restrict f1, double dt, double *__restrict state, double *__restrict stress,
    double *__restrict energy, double *__restrict dissipation) {
  // Below this x the quotients of the weights lose digits
  const double SMALL_X = 0.125;
  // x is cut off here, so that exp(-x) cannot underflow
  const double LARGEST_X = 200.0;
  // The share of the stress that rounding may spoil
  const double ROUNDING_LIMIT = 0.001;
  double K_N1, C10_N2, C10_N3, rate_N3, cof_11, cof_12, cof_13, J[LANES], cof0_11[LANES];
  double cof0_12[LANES], cof0_13[LANES], J0[LANES], lnJ[LANES], lnJ0[LANES], v1[LANES], v2[LANES];
  double J0_m1_3[LANES], J_m1_3[LANES], x_N3, v3, v4, v5, late_N3, m_N3, v6, e_N3, v7, m_N3_v2;
  double early_N3, w0_N3, C20_N2, C30_N2, C30_N3, v8, C20_N3, c_H1_N3, c_H2_N3, v9;
  double dissipated_fraction_N3, w1_N3, J_m1, J0_m1, v10, J0_m5_3, J0_m3, J_m2_3, J_m4_3[LANES];
  double J_m2[LANES], cof0_21, cof0_22, cof0_23, cof0_31, cof0_32, cof0_33, adjC0_11, adjC0_22;
  double adjC0_33, adjC0_12, adjC0_13, adjC0_23, C_11[LANES], C_22[LANES], C_33[LANES], C_12, C_13;
  double C_23, trC, twice_C_12, twice_C_13, twice_C_23, born_N3, born_H1_N3, H1_N3_11, H1_N3_22;
  double H1_N3_33, H1_N3_12, H1_N3_13, H1_N3_23, born_H2_N3, v11, H2_N3_11_11[LANES], v12;
  double H2_N3_11_22, v13, H2_N3_11_33, v14, H2_N3_11_12, v15, H2_N3_11_13, v16, H2_N3_11_23, v17;
  double H2_N3_22_22[LANES], v18, H2_N3_22_33, v19, H2_N3_22_12, v20, H2_N3_22_13, v21;
  double H2_N3_22_23, v22, H2_N3_33_33[LANES], v23, H2_N3_33_12, v24, H2_N3_33_13, v25;
  double H2_N3_33_23, v26, H2_N3_12_12, v27, H2_N3_12_13, v28, H2_N3_12_23, v29, H2_N3_13_13, v30;
  double H2_N3_13_23, v31, H2_N3_23_23, born_H3_N3, born_H3_N3_11, H3_N3_11_11_11[LANES];
  double H3_N3_11_11_22, H3_N3_11_11_33, H3_N3_11_11_12, H3_N3_11_11_13, H3_N3_11_11_23;
  double H3_N3_11_22_22, H3_N3_11_22_33, H3_N3_11_22_12, H3_N3_11_22_13, H3_N3_11_22_23;
  double H3_N3_11_33_33, H3_N3_11_33_12, H3_N3_11_33_13, H3_N3_11_33_23, H3_N3_11_12_12;
  double H3_N3_11_12_13, H3_N3_11_12_23, H3_N3_11_13_13, H3_N3_11_13_23, H3_N3_11_23_23;
  double born_H3_N3_22, H3_N3_22_22_22[LANES], H3_N3_22_22_33, H3_N3_22_22_12, H3_N3_22_22_13;
  double H3_N3_22_22_23, H3_N3_22_33_33, H3_N3_22_33_12, H3_N3_22_33_13, H3_N3_22_33_23;
  double H3_N3_22_12_12, H3_N3_22_12_13, H3_N3_22_12_23, H3_N3_22_13_13, H3_N3_22_13_23;
  double H3_N3_22_23_23, born_H3_N3_33, H3_N3_33_33_33[LANES], H3_N3_33_33_12, H3_N3_33_33_13;
  double H3_N3_33_33_23, H3_N3_33_12_12, H3_N3_33_12_13, H3_N3_33_12_23, H3_N3_33_13_13;
  double H3_N3_33_13_23, H3_N3_33_23_23, born_H3_N3_12, H3_N3_12_12_12, H3_N3_12_12_13;
  double H3_N3_12_12_23, H3_N3_12_13_13, H3_N3_12_13_23, H3_N3_12_23_23, born_H3_N3_13;
  double H3_N3_13_13_13, H3_N3_13_13_23, H3_N3_13_23_23, born_H3_N3_23, H3_N3_23_23_23, J_less_1;
  double W_N1, I1bar, I1bar_less_3, v32, W_N2, W, H1C_N3, H2C_N3_11, H2C_N3_22, H2C_N3_33;
  double H2C_N3_12, H2C_N3_13, H2C_N3_23, H2CC_N3, H3C_N3_11_11, H3C_N3_11_22, H3C_N3_11_33;
  double H3C_N3_11_12, H3C_N3_11_13, H3C_N3_11_23, H3C_N3_22_22, H3C_N3_22_33, H3C_N3_22_12;
  double H3C_N3_22_13, H3C_N3_22_23, H3C_N3_33_33, H3C_N3_33_12, H3C_N3_33_13, H3C_N3_33_23;
  double H3C_N3_12_12, H3C_N3_12_13, H3C_N3_12_23, H3C_N3_13_13, H3C_N3_13_23, H3C_N3_23_23;
  double H3CC_N3_11, H3CC_N3_22, H3CC_N3_33, H3CC_N3_12, H3CC_N3_13, H3CC_N3_23, H3CCC_N3, v33;
  double dW_N2_dtrC, two_over_J, Sfactor_trC, Sfactor_H1_N3, Sfactor_H2_N3, Sfactor_H3_N3, S_11;
  double S_22, S_33, S_12, S_13, S_23, BS_11, BS_12, BS_13, BS_21, BS_22, BS_23, BS_31, BS_32;
  double BS_33, BSB_11, BSB_22, BSB_33, BSB_12[LANES], BSB_13[LANES], BSB_23[LANES], dW_N1_dlnJ;
  double mean, sigma_11[LANES], sigma_22[LANES], sigma_33[LANES], energy_N3, total_energy;
  double total_dissipation, v34[LANES], size_H2_N3, size_H3_N3, v35, stress_and_modulus, v36, v37;
  double v38, largest_H2_N3, v39, largest_H3_N3, v40[LANES];
  K_N1 = props[0];
  if (!(K_N1 > 0)) return STATUS_CONSTANTS;
  C10_N2 = props[1];
  if (!(C10_N2 >= 0)) return STATUS_CONSTANTS;
  C10_N3 = props[4];
  if (!(C10_N3 >= 0)) return STATUS_CONSTANTS;
  rate_N3 = props[7];
  if (!(rate_N3 >= 0)) return STATUS_CONSTANTS;
  if (!(dt >= 0)) return STATUS_TIME;
  for (int p = 0; p < LANES; p++) {
    // The deformation at the end of the step: J = det F > 0
    cof_11 = f1[AT22*LANES + p]*f1[AT33*LANES + p] - f1[AT23*LANES + p]*f1[AT32*LANES + p];
    cof_12 = f1[AT23*LANES + p]*f1[AT31*LANES + p] - f1[AT21*LANES + p]*f1[AT33*LANES + p];
    cof_13 = f1[AT21*LANES + p]*f1[AT32*LANES + p] - f1[AT22*LANES + p]*f1[AT31*LANES + p];
    J[p] = f1[AT13*LANES + p]*cof_13 + (f1[AT11*LANES + p]*cof_11 + f1[AT12*LANES + p]*cof_12);
  }
  for (int p = 0; p < LANES; p++) {
    if (!(J[p] > 0)) return STATUS_VOLUME;
  }
  for (int p = 0; p < LANES; p++) {
    // The deformation at the start of the step: J0 = det F0 > 0
    cof0_11[p] = f0[AT22*LANES + p]*f0[AT33*LANES + p] - f0[AT23*LANES + p]*f0[AT32*LANES + p];
    cof0_12[p] = f0[AT23*LANES + p]*f0[AT31*LANES + p] - f0[AT21*LANES + p]*f0[AT33*LANES + p];
    cof0_13[p] = f0[AT21*LANES + p]*f0[AT32*LANES + p] - f0[AT22*LANES + p]*f0[AT31*LANES + p];
    J0[p] = f0[AT13*LANES + p]*cof0_13[p] + (f0[AT11*LANES + p]*cof0_11[p] + f0[AT12*LANES +
        p]*cof0_12[p]);
  }
  for (int p = 0; p < LANES; p++) {
    if (!(J0[p] > 0)) return STATUS_VOLUME;
  }
  umatgen_log(J, lnJ);
  umatgen_log(J0, lnJ0);
  for (int p = 0; p < LANES; p++) {
    v1[p] = -THIRD*lnJ0[p];
    v2[p] = -THIRD*lnJ[p];
  }
  umatgen_exp(v1, J0_m1_3);
  umatgen_exp(v2, J_m1_3);
  x_N3 = rate_N3*dt;
  if (x_N3 < SMALL_X) {
    v3 = x_N3*x_N3;
    v4 = v3*v3;
    v5 = 0.5 - SIXTH*x_N3 + (1.0/24 - 1.0/120*x_N3)*v3 + (1.0/720 - 1.0/5040*x_N3 + (1.0/40320 -
        1.0/362880*x_N3)*v3)*v4;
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
  C20_N2 = props[2];
  C30_N2 = props[3];
  C30_N3 = props[6];
  v8 = 27*C30_N3;
  C20_N3 = props[5];
  c_H1_N3 = C10_N3 + (v8 - 6*C20_N3);
  c_H2_N3 = C20_N3 - 9*C30_N3;
  v9 = 9*C20_N3 - 3*C10_N3 - v8;
  dissipated_fraction_N3 = x_N3*(early_N3 + late_N3)*(1/(1 + e_N3));
  w1_N3 = x_N3*late_N3;
  for (int p = 0; p < LANES; p++) {
    // Functions of the volume ratios. A name gives the power: m is minus, so J_m2_3 would be
    // J^(-2/3)
    J_m1 = 1/J[p];
    J0_m1 = 1/J0[p];
    v10 = J0_m1_3[p]*J0_m1_3[p];
    J0_m5_3 = J0_m1_3[p]*(v10*v10);
    J0_m3 = J0_m1*(J0_m1*J0_m1);
    J_m2_3 = J_m1_3[p]*J_m1_3[p];
    J_m4_3[p] = J_m2_3*J_m2_3;
    J_m2[p] = J_m1*J_m1;
    // The adjugate of C0 = F0^T F0, which is its inverse times J^2, from the cofactors
    cof0_21 = f0[AT13*LANES + p]*f0[AT32*LANES + p] - f0[AT12*LANES + p]*f0[AT33*LANES + p];
    cof0_22 = f0[AT11*LANES + p]*f0[AT33*LANES + p] - f0[AT13*LANES + p]*f0[AT31*LANES + p];
    cof0_23 = f0[AT12*LANES + p]*f0[AT31*LANES + p] - f0[AT11*LANES + p]*f0[AT32*LANES + p];
    cof0_31 = f0[AT12*LANES + p]*f0[AT23*LANES + p] - f0[AT13*LANES + p]*f0[AT22*LANES + p];
    cof0_32 = f0[AT13*LANES + p]*f0[AT21*LANES + p] - f0[AT11*LANES + p]*f0[AT23*LANES + p];
    cof0_33 = f0[AT11*LANES + p]*f0[AT22*LANES + p] - f0[AT12*LANES + p]*f0[AT21*LANES + p];
    adjC0_11 = cof0_31*cof0_31 + (cof0_11[p]*cof0_11[p] + cof0_21*cof0_21);
    adjC0_22 = cof0_32*cof0_32 + (cof0_12[p]*cof0_12[p] + cof0_22*cof0_22);
    adjC0_33 = cof0_33*cof0_33 + (cof0_13[p]*cof0_13[p] + cof0_23*cof0_23);
    adjC0_12 = cof0_31*cof0_32 + (cof0_11[p]*cof0_12[p] + cof0_21*cof0_22);
    adjC0_13 = cof0_31*cof0_33 + (cof0_11[p]*cof0_13[p] + cof0_21*cof0_23);
    adjC0_23 = cof0_32*cof0_33 + (cof0_12[p]*cof0_13[p] + cof0_22*cof0_23);
    // C = F^T F
    C_11[p] = f1[AT31*LANES + p]*f1[AT31*LANES + p] + (f1[AT11*LANES + p]*f1[AT11*LANES + p] +
        f1[AT21*LANES + p]*f1[AT21*LANES + p]);
    C_22[p] = f1[AT32*LANES + p]*f1[AT32*LANES + p] + (f1[AT12*LANES + p]*f1[AT12*LANES + p] +
        f1[AT22*LANES + p]*f1[AT22*LANES + p]);
    C_33[p] = f1[AT33*LANES + p]*f1[AT33*LANES + p] + (f1[AT13*LANES + p]*f1[AT13*LANES + p] +
        f1[AT23*LANES + p]*f1[AT23*LANES + p]);
    C_12 = f1[AT31*LANES + p]*f1[AT32*LANES + p] + (f1[AT11*LANES + p]*f1[AT12*LANES + p] +
        f1[AT21*LANES + p]*f1[AT22*LANES + p]);
    C_13 = f1[AT31*LANES + p]*f1[AT33*LANES + p] + (f1[AT11*LANES + p]*f1[AT13*LANES + p] +
        f1[AT21*LANES + p]*f1[AT23*LANES + p]);
    C_23 = f1[AT32*LANES + p]*f1[AT33*LANES + p] + (f1[AT12*LANES + p]*f1[AT13*LANES + p] +
        f1[AT22*LANES + p]*f1[AT23*LANES + p]);
    trC = C_33[p] + (C_11[p] + C_22[p]);
    twice_C_12 = 2*C_12;
    twice_C_13 = 2*C_13;
    twice_C_23 = 2*C_23;
    // History of N3: H = e (stored + unit) + born A, where A is taken at the start of the step,
    // unit is A when undeformed, and born = w0 + e w1 with the w1 of the step before. Components
    // run as in the state
    born_N3 = w0_N3 + state[N3_NEWEST*LANES + p]*e_N3;
    born_H1_N3 = J0_m1_3[p]*born_N3;
    H1_N3_11 = e_N3*(1 + state[p]) + adjC0_11*born_H1_N3;
    H1_N3_22 = e_N3*(1 + state[1*LANES + p]) + adjC0_22*born_H1_N3;
    H1_N3_33 = e_N3*(1 + state[2*LANES + p]) + adjC0_33*born_H1_N3;
    H1_N3_12 = e_N3*state[3*LANES + p] + adjC0_12*born_H1_N3;
    H1_N3_13 = e_N3*state[4*LANES + p] + adjC0_13*born_H1_N3;
    H1_N3_23 = e_N3*state[5*LANES + p] + adjC0_23*born_H1_N3;
    born_H2_N3 = J0_m5_3*born_N3;
    v11 = adjC0_11*adjC0_11;
    H2_N3_11_11[p] = e_N3*(1 + state[6*LANES + p]) + v11*born_H2_N3;
    v12 = adjC0_11*adjC0_22;
    H2_N3_11_22 = e_N3*(1 + state[7*LANES + p]) + v12*born_H2_N3;
    v13 = adjC0_11*adjC0_33;
    H2_N3_11_33 = e_N3*(1 + state[8*LANES + p]) + v13*born_H2_N3;
    v14 = adjC0_11*adjC0_12;
    H2_N3_11_12 = e_N3*state[9*LANES + p] + v14*born_H2_N3;
    v15 = adjC0_11*adjC0_13;
    H2_N3_11_13 = e_N3*state[10*LANES + p] + v15*born_H2_N3;
    v16 = adjC0_11*adjC0_23;
    H2_N3_11_23 = e_N3*state[11*LANES + p] + v16*born_H2_N3;
    v17 = adjC0_22*adjC0_22;
    H2_N3_22_22[p] = e_N3*(1 + state[12*LANES + p]) + v17*born_H2_N3;
    v18 = adjC0_22*adjC0_33;
    H2_N3_22_33 = e_N3*(1 + state[13*LANES + p]) + v18*born_H2_N3;
    v19 = adjC0_22*adjC0_12;
    H2_N3_22_12 = e_N3*state[14*LANES + p] + v19*born_H2_N3;
    v20 = adjC0_22*adjC0_13;
    H2_N3_22_13 = e_N3*state[15*LANES + p] + v20*born_H2_N3;
    v21 = adjC0_22*adjC0_23;
    H2_N3_22_23 = e_N3*state[16*LANES + p] + v21*born_H2_N3;
    v22 = adjC0_33*adjC0_33;
    H2_N3_33_33[p] = e_N3*(1 + state[17*LANES + p]) + v22*born_H2_N3;
    v23 = adjC0_33*adjC0_12;
    H2_N3_33_12 = e_N3*state[18*LANES + p] + v23*born_H2_N3;
    v24 = adjC0_33*adjC0_13;
    H2_N3_33_13 = e_N3*state[19*LANES + p] + v24*born_H2_N3;
    v25 = adjC0_33*adjC0_23;
    H2_N3_33_23 = e_N3*state[20*LANES + p] + v25*born_H2_N3;
    v26 = adjC0_12*adjC0_12;
    H2_N3_12_12 = e_N3*state[21*LANES + p] + v26*born_H2_N3;
    v27 = adjC0_12*adjC0_13;
    H2_N3_12_13 = e_N3*state[22*LANES + p] + v27*born_H2_N3;
    v28 = adjC0_12*adjC0_23;
    H2_N3_12_23 = e_N3*state[23*LANES + p] + v28*born_H2_N3;
    v29 = adjC0_13*adjC0_13;
    H2_N3_13_13 = e_N3*state[24*LANES + p] + v29*born_H2_N3;
    v30 = adjC0_13*adjC0_23;
    H2_N3_13_23 = e_N3*state[25*LANES + p] + v30*born_H2_N3;
    v31 = adjC0_23*adjC0_23;
    H2_N3_23_23 = e_N3*state[26*LANES + p] + v31*born_H2_N3;
    born_H3_N3 = J0_m3*born_N3;
    born_H3_N3_11 = adjC0_11*born_H3_N3;
    H3_N3_11_11_11[p] = e_N3*(1 + state[27*LANES + p]) + v11*born_H3_N3_11;
    H3_N3_11_11_22 = e_N3*(1 + state[28*LANES + p]) + v12*born_H3_N3_11;
    H3_N3_11_11_33 = e_N3*(1 + state[29*LANES + p]) + v13*born_H3_N3_11;
    H3_N3_11_11_12 = e_N3*state[30*LANES + p] + v14*born_H3_N3_11;
    H3_N3_11_11_13 = e_N3*state[31*LANES + p] + v15*born_H3_N3_11;
    H3_N3_11_11_23 = e_N3*state[32*LANES + p] + v16*born_H3_N3_11;
    H3_N3_11_22_22 = e_N3*(1 + state[33*LANES + p]) + v17*born_H3_N3_11;
    H3_N3_11_22_33 = e_N3*(1 + state[34*LANES + p]) + v18*born_H3_N3_11;
    H3_N3_11_22_12 = e_N3*state[35*LANES + p] + v19*born_H3_N3_11;
    H3_N3_11_22_13 = e_N3*state[36*LANES + p] + v20*born_H3_N3_11;
    H3_N3_11_22_23 = e_N3*state[37*LANES + p] + v21*born_H3_N3_11;
    H3_N3_11_33_33 = e_N3*(1 + state[38*LANES + p]) + v22*born_H3_N3_11;
    H3_N3_11_33_12 = e_N3*state[39*LANES + p] + v23*born_H3_N3_11;
    H3_N3_11_33_13 = e_N3*state[40*LANES + p] + v24*born_H3_N3_11;
    H3_N3_11_33_23 = e_N3*state[41*LANES + p] + v25*born_H3_N3_11;
    H3_N3_11_12_12 = e_N3*state[42*LANES + p] + v26*born_H3_N3_11;
    H3_N3_11_12_13 = e_N3*state[43*LANES + p] + v27*born_H3_N3_11;
    H3_N3_11_12_23 = e_N3*state[44*LANES + p] + v28*born_H3_N3_11;
    H3_N3_11_13_13 = e_N3*state[45*LANES + p] + v29*born_H3_N3_11;
    H3_N3_11_13_23 = e_N3*state[46*LANES + p] + v30*born_H3_N3_11;
    H3_N3_11_23_23 = e_N3*state[47*LANES + p] + v31*born_H3_N3_11;
    born_H3_N3_22 = adjC0_22*born_H3_N3;
    H3_N3_22_22_22[p] = e_N3*(1 + state[48*LANES + p]) + v17*born_H3_N3_22;
    H3_N3_22_22_33 = e_N3*(1 + state[49*LANES + p]) + v18*born_H3_N3_22;
    H3_N3_22_22_12 = e_N3*state[50*LANES + p] + v19*born_H3_N3_22;
    H3_N3_22_22_13 = e_N3*state[51*LANES + p] + v20*born_H3_N3_22;
    H3_N3_22_22_23 = e_N3*state[52*LANES + p] + v21*born_H3_N3_22;
    H3_N3_22_33_33 = e_N3*(1 + state[53*LANES + p]) + v22*born_H3_N3_22;
    H3_N3_22_33_12 = e_N3*state[54*LANES + p] + v23*born_H3_N3_22;
    H3_N3_22_33_13 = e_N3*state[55*LANES + p] + v24*born_H3_N3_22;
    H3_N3_22_33_23 = e_N3*state[56*LANES + p] + v25*born_H3_N3_22;
    H3_N3_22_12_12 = e_N3*state[57*LANES + p] + v26*born_H3_N3_22;
    H3_N3_22_12_13 = e_N3*state[58*LANES + p] + v27*born_H3_N3_22;
    H3_N3_22_12_23 = e_N3*state[59*LANES + p] + v28*born_H3_N3_22;
    H3_N3_22_13_13 = e_N3*state[60*LANES + p] + v29*born_H3_N3_22;
    H3_N3_22_13_23 = e_N3*state[61*LANES + p] + v30*born_H3_N3_22;
    H3_N3_22_23_23 = e_N3*state[62*LANES + p] + v31*born_H3_N3_22;
    born_H3_N3_33 = adjC0_33*born_H3_N3;
    H3_N3_33_33_33[p] = e_N3*(1 + state[63*LANES + p]) + v22*born_H3_N3_33;
    H3_N3_33_33_12 = e_N3*state[64*LANES + p] + v23*born_H3_N3_33;
    H3_N3_33_33_13 = e_N3*state[65*LANES + p] + v24*born_H3_N3_33;
    H3_N3_33_33_23 = e_N3*state[66*LANES + p] + v25*born_H3_N3_33;
    H3_N3_33_12_12 = e_N3*state[67*LANES + p] + v26*born_H3_N3_33;
    H3_N3_33_12_13 = e_N3*state[68*LANES + p] + v27*born_H3_N3_33;
    H3_N3_33_12_23 = e_N3*state[69*LANES + p] + v28*born_H3_N3_33;
    H3_N3_33_13_13 = e_N3*state[70*LANES + p] + v29*born_H3_N3_33;
    H3_N3_33_13_23 = e_N3*state[71*LANES + p] + v30*born_H3_N3_33;
    H3_N3_33_23_23 = e_N3*state[72*LANES + p] + v31*born_H3_N3_33;
    born_H3_N3_12 = adjC0_12*born_H3_N3;
    H3_N3_12_12_12 = e_N3*state[73*LANES + p] + v26*born_H3_N3_12;
    H3_N3_12_12_13 = e_N3*state[74*LANES + p] + v27*born_H3_N3_12;
    H3_N3_12_12_23 = e_N3*state[75*LANES + p] + v28*born_H3_N3_12;
    H3_N3_12_13_13 = e_N3*state[76*LANES + p] + v29*born_H3_N3_12;
    H3_N3_12_13_23 = e_N3*state[77*LANES + p] + v30*born_H3_N3_12;
    H3_N3_12_23_23 = e_N3*state[78*LANES + p] + v31*born_H3_N3_12;
    born_H3_N3_13 = adjC0_13*born_H3_N3;
    H3_N3_13_13_13 = e_N3*state[79*LANES + p] + v29*born_H3_N3_13;
    H3_N3_13_13_23 = e_N3*state[80*LANES + p] + v30*born_H3_N3_13;
    H3_N3_13_23_23 = e_N3*state[81*LANES + p] + v31*born_H3_N3_13;
    born_H3_N3_23 = adjC0_23*born_H3_N3;
    H3_N3_23_23_23 = e_N3*state[82*LANES + p] + v31*born_H3_N3_23;
    // Permanent networks: the invariants, the energy W, and its derivatives by the traces of the
    // powers of C
    J_less_1 = J[p] - 1;
    W_N1 = 0.5*(K_N1*(J_less_1*J_less_1));
    I1bar = J_m2_3*trC;
    I1bar_less_3 = I1bar - 3;
    v32 = I1bar_less_3*I1bar_less_3;
    W_N2 = C10_N2*I1bar_less_3 + (C20_N2*v32 + C30_N2*(I1bar_less_3*v32));
    W = W_N1 + W_N2;
    // Contractions: the energy of a term is its coefficient c, times a function of J, times H
    // contracted with a power of C on each pair of indices. HC is H : C, HCC is HC : C, and so on;
    // those with one or two pairs left give the first and second derivatives
    H1C_N3 = H1_N3_13*twice_C_13 + H1_N3_23*twice_C_23 + (H1_N3_11*C_11[p] + H1_N3_22*C_22[p] +
        (H1_N3_33*C_33[p] + H1_N3_12*twice_C_12));
    H2C_N3_11 = H2_N3_11_13*twice_C_13 + H2_N3_11_23*twice_C_23 + (H2_N3_11_11[p]*C_11[p] +
        H2_N3_11_22*C_22[p] + (H2_N3_11_33*C_33[p] + H2_N3_11_12*twice_C_12));
    H2C_N3_22 = H2_N3_22_13*twice_C_13 + H2_N3_22_23*twice_C_23 + (H2_N3_11_22*C_11[p] +
        H2_N3_22_22[p]*C_22[p] + (H2_N3_22_33*C_33[p] + H2_N3_22_12*twice_C_12));
    H2C_N3_33 = H2_N3_33_13*twice_C_13 + H2_N3_33_23*twice_C_23 + (H2_N3_11_33*C_11[p] +
        H2_N3_22_33*C_22[p] + (H2_N3_33_33[p]*C_33[p] + H2_N3_33_12*twice_C_12));
    H2C_N3_12 = H2_N3_12_13*twice_C_13 + H2_N3_12_23*twice_C_23 + (H2_N3_11_12*C_11[p] +
        H2_N3_22_12*C_22[p] + (H2_N3_33_12*C_33[p] + H2_N3_12_12*twice_C_12));
    H2C_N3_13 = H2_N3_13_13*twice_C_13 + H2_N3_13_23*twice_C_23 + (H2_N3_11_13*C_11[p] +
        H2_N3_22_13*C_22[p] + (H2_N3_33_13*C_33[p] + H2_N3_12_13*twice_C_12));
    H2C_N3_23 = H2_N3_13_23*twice_C_13 + H2_N3_23_23*twice_C_23 + (H2_N3_11_23*C_11[p] +
        H2_N3_22_23*C_22[p] + (H2_N3_33_23*C_33[p] + H2_N3_12_23*twice_C_12));
    H2CC_N3 = twice_C_13*H2C_N3_13 + twice_C_23*H2C_N3_23 + (C_11[p]*H2C_N3_11 + C_22[p]*H2C_N3_22 +
        (C_33[p]*H2C_N3_33 + twice_C_12*H2C_N3_12));
    H3C_N3_11_11 = H3_N3_11_11_13*twice_C_13 + H3_N3_11_11_23*twice_C_23 +
        (H3_N3_11_11_11[p]*C_11[p] + H3_N3_11_11_22*C_22[p] + (H3_N3_11_11_33*C_33[p] +
        H3_N3_11_11_12*twice_C_12));
    H3C_N3_11_22 = H3_N3_11_22_13*twice_C_13 + H3_N3_11_22_23*twice_C_23 + (H3_N3_11_11_22*C_11[p] +
        H3_N3_11_22_22*C_22[p] + (H3_N3_11_22_33*C_33[p] + H3_N3_11_22_12*twice_C_12));
    H3C_N3_11_33 = H3_N3_11_33_13*twice_C_13 + H3_N3_11_33_23*twice_C_23 + (H3_N3_11_11_33*C_11[p] +
        H3_N3_11_22_33*C_22[p] + (H3_N3_11_33_33*C_33[p] + H3_N3_11_33_12*twice_C_12));
    H3C_N3_11_12 = H3_N3_11_12_13*twice_C_13 + H3_N3_11_12_23*twice_C_23 + (H3_N3_11_11_12*C_11[p] +
        H3_N3_11_22_12*C_22[p] + (H3_N3_11_33_12*C_33[p] + H3_N3_11_12_12*twice_C_12));
    H3C_N3_11_13 = H3_N3_11_13_13*twice_C_13 + H3_N3_11_13_23*twice_C_23 + (H3_N3_11_11_13*C_11[p] +
        H3_N3_11_22_13*C_22[p] + (H3_N3_11_33_13*C_33[p] + H3_N3_11_12_13*twice_C_12));
    H3C_N3_11_23 = H3_N3_11_13_23*twice_C_13 + H3_N3_11_23_23*twice_C_23 + (H3_N3_11_11_23*C_11[p] +
        H3_N3_11_22_23*C_22[p] + (H3_N3_11_33_23*C_33[p] + H3_N3_11_12_23*twice_C_12));
    H3C_N3_22_22 = H3_N3_22_22_13*twice_C_13 + H3_N3_22_22_23*twice_C_23 + (H3_N3_11_22_22*C_11[p] +
        H3_N3_22_22_22[p]*C_22[p] + (H3_N3_22_22_33*C_33[p] + H3_N3_22_22_12*twice_C_12));
    H3C_N3_22_33 = H3_N3_22_33_13*twice_C_13 + H3_N3_22_33_23*twice_C_23 + (H3_N3_11_22_33*C_11[p] +
        H3_N3_22_22_33*C_22[p] + (H3_N3_22_33_33*C_33[p] + H3_N3_22_33_12*twice_C_12));
    H3C_N3_22_12 = H3_N3_22_12_13*twice_C_13 + H3_N3_22_12_23*twice_C_23 + (H3_N3_11_22_12*C_11[p] +
        H3_N3_22_22_12*C_22[p] + (H3_N3_22_33_12*C_33[p] + H3_N3_22_12_12*twice_C_12));
    H3C_N3_22_13 = H3_N3_22_13_13*twice_C_13 + H3_N3_22_13_23*twice_C_23 + (H3_N3_11_22_13*C_11[p] +
        H3_N3_22_22_13*C_22[p] + (H3_N3_22_33_13*C_33[p] + H3_N3_22_12_13*twice_C_12));
    H3C_N3_22_23 = H3_N3_22_13_23*twice_C_13 + H3_N3_22_23_23*twice_C_23 + (H3_N3_11_22_23*C_11[p] +
        H3_N3_22_22_23*C_22[p] + (H3_N3_22_33_23*C_33[p] + H3_N3_22_12_23*twice_C_12));
    H3C_N3_33_33 = H3_N3_33_33_13*twice_C_13 + H3_N3_33_33_23*twice_C_23 + (H3_N3_11_33_33*C_11[p] +
        H3_N3_22_33_33*C_22[p] + (H3_N3_33_33_33[p]*C_33[p] + H3_N3_33_33_12*twice_C_12));
    H3C_N3_33_12 = H3_N3_33_12_13*twice_C_13 + H3_N3_33_12_23*twice_C_23 + (H3_N3_11_33_12*C_11[p] +
        H3_N3_22_33_12*C_22[p] + (H3_N3_33_33_12*C_33[p] + H3_N3_33_12_12*twice_C_12));
    H3C_N3_33_13 = H3_N3_33_13_13*twice_C_13 + H3_N3_33_13_23*twice_C_23 + (H3_N3_11_33_13*C_11[p] +
        H3_N3_22_33_13*C_22[p] + (H3_N3_33_33_13*C_33[p] + H3_N3_33_12_13*twice_C_12));
    H3C_N3_33_23 = H3_N3_33_13_23*twice_C_13 + H3_N3_33_23_23*twice_C_23 + (H3_N3_11_33_23*C_11[p] +
        H3_N3_22_33_23*C_22[p] + (H3_N3_33_33_23*C_33[p] + H3_N3_33_12_23*twice_C_12));
    H3C_N3_12_12 = H3_N3_12_12_13*twice_C_13 + H3_N3_12_12_23*twice_C_23 + (H3_N3_11_12_12*C_11[p] +
        H3_N3_22_12_12*C_22[p] + (H3_N3_33_12_12*C_33[p] + H3_N3_12_12_12*twice_C_12));
    H3C_N3_12_13 = H3_N3_12_13_13*twice_C_13 + H3_N3_12_13_23*twice_C_23 + (H3_N3_11_12_13*C_11[p] +
        H3_N3_22_12_13*C_22[p] + (H3_N3_33_12_13*C_33[p] + H3_N3_12_12_13*twice_C_12));
    H3C_N3_12_23 = H3_N3_12_13_23*twice_C_13 + H3_N3_12_23_23*twice_C_23 + (H3_N3_11_12_23*C_11[p] +
        H3_N3_22_12_23*C_22[p] + (H3_N3_33_12_23*C_33[p] + H3_N3_12_12_23*twice_C_12));
    H3C_N3_13_13 = H3_N3_13_13_13*twice_C_13 + H3_N3_13_13_23*twice_C_23 + (H3_N3_11_13_13*C_11[p] +
        H3_N3_22_13_13*C_22[p] + (H3_N3_33_13_13*C_33[p] + H3_N3_12_13_13*twice_C_12));
    H3C_N3_13_23 = H3_N3_13_13_23*twice_C_13 + H3_N3_13_23_23*twice_C_23 + (H3_N3_11_13_23*C_11[p] +
        H3_N3_22_13_23*C_22[p] + (H3_N3_33_13_23*C_33[p] + H3_N3_12_13_23*twice_C_12));
    H3C_N3_23_23 = H3_N3_13_23_23*twice_C_13 + H3_N3_23_23_23*twice_C_23 + (H3_N3_11_23_23*C_11[p] +
        H3_N3_22_23_23*C_22[p] + (H3_N3_33_23_23*C_33[p] + H3_N3_12_23_23*twice_C_12));
    H3CC_N3_11 = twice_C_13*H3C_N3_11_13 + twice_C_23*H3C_N3_11_23 + (C_11[p]*H3C_N3_11_11 +
        C_22[p]*H3C_N3_11_22 + (C_33[p]*H3C_N3_11_33 + twice_C_12*H3C_N3_11_12));
    H3CC_N3_22 = twice_C_13*H3C_N3_22_13 + twice_C_23*H3C_N3_22_23 + (C_11[p]*H3C_N3_11_22 +
        C_22[p]*H3C_N3_22_22 + (C_33[p]*H3C_N3_22_33 + twice_C_12*H3C_N3_22_12));
    H3CC_N3_33 = twice_C_13*H3C_N3_33_13 + twice_C_23*H3C_N3_33_23 + (C_11[p]*H3C_N3_11_33 +
        C_22[p]*H3C_N3_22_33 + (C_33[p]*H3C_N3_33_33 + twice_C_12*H3C_N3_33_12));
    H3CC_N3_12 = twice_C_13*H3C_N3_12_13 + twice_C_23*H3C_N3_12_23 + (C_11[p]*H3C_N3_11_12 +
        C_22[p]*H3C_N3_22_12 + (C_33[p]*H3C_N3_33_12 + twice_C_12*H3C_N3_12_12));
    H3CC_N3_13 = twice_C_13*H3C_N3_13_13 + twice_C_23*H3C_N3_13_23 + (C_11[p]*H3C_N3_11_13 +
        C_22[p]*H3C_N3_22_13 + (C_33[p]*H3C_N3_33_13 + twice_C_12*H3C_N3_12_13));
    H3CC_N3_23 = twice_C_13*H3C_N3_13_23 + twice_C_23*H3C_N3_23_23 + (C_11[p]*H3C_N3_11_23 +
        C_22[p]*H3C_N3_22_23 + (C_33[p]*H3C_N3_33_23 + twice_C_12*H3C_N3_12_23));
    H3CCC_N3 = twice_C_13*H3CC_N3_13 + twice_C_23*H3CC_N3_23 + (C_11[p]*H3CC_N3_11 +
        C_22[p]*H3CC_N3_22 + (C_33[p]*H3CC_N3_33 + twice_C_12*H3CC_N3_12));
    // Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J dW/dC and B = F. mean =
    // 1/J dW/dL, with L = ln J. An isochoric term gives -tr(B S B^T)/3
    v33 = J_m2_3*(2*I1bar_less_3);
    dW_N2_dtrC = C30_N2*(J_m2_3*v32 + I1bar_less_3*v33) + C20_N2*v33 + C10_N2*J_m2_3;
    two_over_J = 2*J_m1;
    Sfactor_trC = dW_N2_dtrC*two_over_J;
    Sfactor_H1_N3 = two_over_J*(c_H1_N3*J_m2_3);
    Sfactor_H2_N3 = two_over_J*(2*(c_H2_N3*J_m4_3[p]));
    Sfactor_H3_N3 = two_over_J*(3*(C30_N3*J_m2[p]));
    S_11 = Sfactor_trC + H1_N3_11*Sfactor_H1_N3 + (H2C_N3_11*Sfactor_H2_N3 +
        H3CC_N3_11*Sfactor_H3_N3);
    S_22 = Sfactor_trC + H1_N3_22*Sfactor_H1_N3 + (H2C_N3_22*Sfactor_H2_N3 +
        H3CC_N3_22*Sfactor_H3_N3);
    S_33 = Sfactor_trC + H1_N3_33*Sfactor_H1_N3 + (H2C_N3_33*Sfactor_H2_N3 +
        H3CC_N3_33*Sfactor_H3_N3);
    S_12 = H3CC_N3_12*Sfactor_H3_N3 + (H1_N3_12*Sfactor_H1_N3 + H2C_N3_12*Sfactor_H2_N3);
    S_13 = H3CC_N3_13*Sfactor_H3_N3 + (H1_N3_13*Sfactor_H1_N3 + H2C_N3_13*Sfactor_H2_N3);
    S_23 = H3CC_N3_23*Sfactor_H3_N3 + (H1_N3_23*Sfactor_H1_N3 + H2C_N3_23*Sfactor_H2_N3);
    BS_11 = f1[AT13*LANES + p]*S_13 + (f1[AT11*LANES + p]*S_11 + f1[AT12*LANES + p]*S_12);
    BS_12 = f1[AT13*LANES + p]*S_23 + (f1[AT11*LANES + p]*S_12 + f1[AT12*LANES + p]*S_22);
    BS_13 = f1[AT13*LANES + p]*S_33 + (f1[AT11*LANES + p]*S_13 + f1[AT12*LANES + p]*S_23);
    BS_21 = f1[AT23*LANES + p]*S_13 + (f1[AT21*LANES + p]*S_11 + f1[AT22*LANES + p]*S_12);
    BS_22 = f1[AT23*LANES + p]*S_23 + (f1[AT21*LANES + p]*S_12 + f1[AT22*LANES + p]*S_22);
    BS_23 = f1[AT23*LANES + p]*S_33 + (f1[AT21*LANES + p]*S_13 + f1[AT22*LANES + p]*S_23);
    BS_31 = f1[AT33*LANES + p]*S_13 + (f1[AT31*LANES + p]*S_11 + f1[AT32*LANES + p]*S_12);
    BS_32 = f1[AT33*LANES + p]*S_23 + (f1[AT31*LANES + p]*S_12 + f1[AT32*LANES + p]*S_22);
    BS_33 = f1[AT33*LANES + p]*S_33 + (f1[AT31*LANES + p]*S_13 + f1[AT32*LANES + p]*S_23);
    BSB_11 = f1[AT13*LANES + p]*BS_13 + (f1[AT11*LANES + p]*BS_11 + f1[AT12*LANES + p]*BS_12);
    BSB_22 = f1[AT23*LANES + p]*BS_23 + (f1[AT21*LANES + p]*BS_21 + f1[AT22*LANES + p]*BS_22);
    BSB_33 = f1[AT33*LANES + p]*BS_33 + (f1[AT31*LANES + p]*BS_31 + f1[AT32*LANES + p]*BS_32);
    BSB_12[p] = f1[AT23*LANES + p]*BS_13 + (f1[AT21*LANES + p]*BS_11 + f1[AT22*LANES + p]*BS_12);
    BSB_13[p] = f1[AT33*LANES + p]*BS_13 + (f1[AT31*LANES + p]*BS_11 + f1[AT32*LANES + p]*BS_12);
    BSB_23[p] = f1[AT33*LANES + p]*BS_23 + (f1[AT31*LANES + p]*BS_21 + f1[AT32*LANES + p]*BS_22);
    dW_N1_dlnJ = 0.5*(K_N1*(J[p]*(2*J_less_1)));
    mean = J_m1*dW_N1_dlnJ - THIRD*(BSB_33 + (BSB_11 + BSB_22));
    sigma_11[p] = BSB_11 + mean;
    sigma_22[p] = BSB_22 + mean;
    sigma_33[p] = BSB_33 + mean;
    // Energy and dissipation: a branch loses the fraction tanh(x/2) of the sum of its energies at
    // both ends
    energy_N3 = J_m2_3*(c_H1_N3*H1C_N3) + J_m4_3[p]*(c_H2_N3*H2CC_N3) + (J_m2[p]*(C30_N3*H3CCC_N3) +
        (H3_N3_11_22_33 + 2*H3_N3_12_13_23 - (H3_N3_11_23_23 + H3_N3_22_13_13) -
        H3_N3_33_12_12)*v9);
    total_energy = W + energy_N3;
    total_dissipation = dissipated_fraction_N3*(energy_N3 + state[N3_ENERGY*LANES + p]);
    state[p] = H1_N3_11 - 1;
    state[1*LANES + p] = H1_N3_22 - 1;
    state[2*LANES + p] = H1_N3_33 - 1;
    state[3*LANES + p] = H1_N3_12;
    state[4*LANES + p] = H1_N3_13;
    state[5*LANES + p] = H1_N3_23;
    state[6*LANES + p] = H2_N3_11_11[p] - 1;
    state[7*LANES + p] = H2_N3_11_22 - 1;
    state[8*LANES + p] = H2_N3_11_33 - 1;
    state[9*LANES + p] = H2_N3_11_12;
    state[10*LANES + p] = H2_N3_11_13;
    state[11*LANES + p] = H2_N3_11_23;
    state[12*LANES + p] = H2_N3_22_22[p] - 1;
    state[13*LANES + p] = H2_N3_22_33 - 1;
    state[14*LANES + p] = H2_N3_22_12;
    state[15*LANES + p] = H2_N3_22_13;
    state[16*LANES + p] = H2_N3_22_23;
    state[17*LANES + p] = H2_N3_33_33[p] - 1;
    state[18*LANES + p] = H2_N3_33_12;
    state[19*LANES + p] = H2_N3_33_13;
    state[20*LANES + p] = H2_N3_33_23;
    state[21*LANES + p] = H2_N3_12_12;
    state[22*LANES + p] = H2_N3_12_13;
    state[23*LANES + p] = H2_N3_12_23;
    state[24*LANES + p] = H2_N3_13_13;
    state[25*LANES + p] = H2_N3_13_23;
    state[26*LANES + p] = H2_N3_23_23;
    state[27*LANES + p] = H3_N3_11_11_11[p] - 1;
    state[28*LANES + p] = H3_N3_11_11_22 - 1;
    state[29*LANES + p] = H3_N3_11_11_33 - 1;
    state[30*LANES + p] = H3_N3_11_11_12;
    state[31*LANES + p] = H3_N3_11_11_13;
    state[32*LANES + p] = H3_N3_11_11_23;
    state[33*LANES + p] = H3_N3_11_22_22 - 1;
    state[34*LANES + p] = H3_N3_11_22_33 - 1;
    state[35*LANES + p] = H3_N3_11_22_12;
    state[36*LANES + p] = H3_N3_11_22_13;
    state[37*LANES + p] = H3_N3_11_22_23;
    state[38*LANES + p] = H3_N3_11_33_33 - 1;
    state[39*LANES + p] = H3_N3_11_33_12;
    state[40*LANES + p] = H3_N3_11_33_13;
    state[41*LANES + p] = H3_N3_11_33_23;
    state[42*LANES + p] = H3_N3_11_12_12;
    state[43*LANES + p] = H3_N3_11_12_13;
    state[44*LANES + p] = H3_N3_11_12_23;
    state[45*LANES + p] = H3_N3_11_13_13;
    state[46*LANES + p] = H3_N3_11_13_23;
    state[47*LANES + p] = H3_N3_11_23_23;
    state[48*LANES + p] = H3_N3_22_22_22[p] - 1;
    state[49*LANES + p] = H3_N3_22_22_33 - 1;
    state[50*LANES + p] = H3_N3_22_22_12;
    state[51*LANES + p] = H3_N3_22_22_13;
    state[52*LANES + p] = H3_N3_22_22_23;
    state[53*LANES + p] = H3_N3_22_33_33 - 1;
    state[54*LANES + p] = H3_N3_22_33_12;
    state[55*LANES + p] = H3_N3_22_33_13;
    state[56*LANES + p] = H3_N3_22_33_23;
    state[57*LANES + p] = H3_N3_22_12_12;
    state[58*LANES + p] = H3_N3_22_12_13;
    state[59*LANES + p] = H3_N3_22_12_23;
    state[60*LANES + p] = H3_N3_22_13_13;
    state[61*LANES + p] = H3_N3_22_13_23;
    state[62*LANES + p] = H3_N3_22_23_23;
    state[63*LANES + p] = H3_N3_33_33_33[p] - 1;
    state[64*LANES + p] = H3_N3_33_33_12;
    state[65*LANES + p] = H3_N3_33_33_13;
    state[66*LANES + p] = H3_N3_33_33_23;
    state[67*LANES + p] = H3_N3_33_12_12;
    state[68*LANES + p] = H3_N3_33_12_13;
    state[69*LANES + p] = H3_N3_33_12_23;
    state[70*LANES + p] = H3_N3_33_13_13;
    state[71*LANES + p] = H3_N3_33_13_23;
    state[72*LANES + p] = H3_N3_33_23_23;
    state[73*LANES + p] = H3_N3_12_12_12;
    state[74*LANES + p] = H3_N3_12_12_13;
    state[75*LANES + p] = H3_N3_12_12_23;
    state[76*LANES + p] = H3_N3_12_13_13;
    state[77*LANES + p] = H3_N3_12_13_23;
    state[78*LANES + p] = H3_N3_12_23_23;
    state[79*LANES + p] = H3_N3_13_13_13;
    state[80*LANES + p] = H3_N3_13_13_23;
    state[81*LANES + p] = H3_N3_13_23_23;
    state[82*LANES + p] = H3_N3_23_23_23;
    stress[p] = sigma_11[p];
    stress[1*LANES + p] = sigma_22[p];
    stress[2*LANES + p] = sigma_33[p];
    stress[3*LANES + p] = BSB_12[p];
    stress[4*LANES + p] = BSB_13[p];
    stress[5*LANES + p] = BSB_23[p];
    energy[p] = total_energy;
    dissipation[p] = total_dissipation;
    state[N3_NEWEST*LANES + p] = w1_N3;
    state[N3_ENERGY*LANES + p] = energy_N3;
    v34[p] = fabs(w1_N3 + (sigma_11[p] + sigma_22[p] + (BSB_12[p] + sigma_33[p]) + (BSB_13[p] +
        BSB_23[p] + (total_dissipation + total_energy))));
  }
  for (int p = 0; p < LANES; p++) {
    if (!(v34[p] < NEAR_OVERFLOW)) return STATUS_NOT_FINITE;
  }
  size_H2_N3 = fabs(c_H2_N3);
  size_H3_N3 = fabs(C30_N3);
  v35 = 4*size_H2_N3 + 6*size_H3_N3;
  for (int p = 0; p < LANES; p++) {
    stress_and_modulus = J[p]*(fabs(BSB_13[p]) + fabs(BSB_23[p]) + (fabs(sigma_11[p]) +
        fabs(sigma_22[p]) + (fabs(sigma_33[p]) + fabs(BSB_12[p])))) + v35;
    v36 = C_33[p]*C_33[p];
    v37 = C_11[p]*C_11[p];
    v38 = C_22[p]*C_22[p];
    largest_H2_N3 = fabs(J_m4_3[p]*((size_H2_N3 + H2_N3_33_33[p]*size_H2_N3)*v36 + ((size_H2_N3 +
        H2_N3_11_11[p]*size_H2_N3)*v37 + (size_H2_N3 + H2_N3_22_22[p]*size_H2_N3)*v38)));
    v39 = (size_H3_N3 + H3_N3_33_33_33[p]*size_H3_N3)*(C_33[p]*v36) + ((size_H3_N3 +
        H3_N3_11_11_11[p]*size_H3_N3)*(C_11[p]*v37) + (size_H3_N3 +
        H3_N3_22_22_22[p]*size_H3_N3)*(C_22[p]*v38));
    largest_H3_N3 = fabs(J_m2[p]*v39);
    v40[p] = stress_and_modulus*ROUNDING_LIMIT - rounding*(4*largest_H2_N3 + 6*largest_H3_N3);
  }
  for (int p = 0; p < LANES; p++) {
    if (!(v40[p] >= 0)) return STATUS_PRECISION;
  }
  return 0;
}

// Check the caller's counts.
static int umatgen_check(int material_number, int constant_count, int state_count) {
  if (material_number != 1) return STATUS_MATERIAL;
  if (constant_count != CONSTANT_COUNT || state_count != STATE_COUNT) return STATUS_CARD;
  return 0;
}

// One increment of one point.
int umatgen_advance(int material_number, const double *props, int constant_count, const double *F0,
    const double *F1, double dt, double T0, double T1, const double *fields0, const double *fields1,
    int field_count, double *state, int state_count, double *stress, double *tangent, double
    *energy, double *dissipation, double *growth) {
  // The caller fixes the arguments. This line does nothing but tell the compiler which are not
  // needed.
  (void)T0, (void)T1, (void)fields0, (void)fields1, (void)field_count;
  double f0[9], f1[9], own_tangent[36], stored = 0, dissipated = 0, dt_ratio = DBL_MAX;
  int status = umatgen_check(material_number, constant_count, state_count);
  if (status) return status;
  for (int i = 0; i < 3; i++) {
    for (int j = 0; j < 3; j++) f0[i + 3*j] = F0[3*i + j];
    for (int j = 0; j < 3; j++) f1[i + 3*j] = F1[3*i + j];
  }
  // The kernel estimates its error only along with the tangent.
  if (growth && !tangent) tangent = own_tangent;
  status = umatgen1_point(DBL_EPSILON, props, f0, f1, dt, state, tangent != NULL, stress, tangent,
      &stored, &dissipated, &dt_ratio);
  if (status) return status;
  if (energy) *energy = stored;
  if (dissipation) *dissipation = dissipated;
  if (growth) *growth = dt_ratio;
  return 0;
}

// The same without fields.
int umatgen_point(int material_number, const double *props, int constant_count, const double *F0,
    const double *F1, double dt, double T0, double T1, double *state, int state_count, double
    *stress, double *tangent, double *energy, double *dissipation) {
  return umatgen_advance(material_number, props, constant_count, F0, F1, dt, T0, T1, NULL, NULL, 0,
      state, state_count, stress, tangent, energy, dissipation, NULL);
}

// The arguments of a batch. Component k of point p is at [k*n + p].
typedef struct {
  int material_number, constant_count, field_count, state_count;
  size_t n;
  double dt;
  const double *props, *F0, *F1, *T0, *T1, *fields0, *fields1;
  double *state, *stress, *tangent, *energy, *dissipation, *growth;
} umatgen_points;

// Copy a row of a block. Adding zero keeps the copy in line, where it would be a library call for
// each variable.
static void umatgen_copy(double *__restrict to, const double *__restrict from) {
  for (int p = 0; p < LANES; p++) to[p] = from[p] + 0.0;
}

// The block of points from p on. If any fails, nothing is written.
static int umatgen_together(const umatgen_points *batch, size_t p) {
  double f0[9*LANES], f1[9*LANES], state[STATE_COUNT*LANES], stress[6*LANES], energy[LANES],
      dissipation[LANES];
  const size_t n = batch->n;
  int status = 0;
  for (int k = 0; k < 9; k++) {
    umatgen_copy(f0 + (k/3 + k%3*3)*LANES, batch->F0 + k*n + p);
    umatgen_copy(f1 + (k/3 + k%3*3)*LANES, batch->F1 + k*n + p);
  }
  for (int k = 0; k < STATE_COUNT; k++) umatgen_copy(state + k*LANES, batch->state + k*n + p);
  status = umatgen1_block(DBL_EPSILON, batch->props, f0, f1, batch->dt, state, stress, energy,
      dissipation);
  if (status) return status;
  for (int k = 0; k < STATE_COUNT; k++) umatgen_copy(batch->state + k*n + p, state + k*LANES);
  for (int k = 0; k < 6; k++) umatgen_copy(batch->stress + k*n + p, stress + k*LANES);
  if (batch->energy) umatgen_copy(batch->energy + p, energy);
  if (batch->dissipation) umatgen_copy(batch->dissipation + p, dissipation);
  return 0;
}

static double *umatgen_entry(double *array, size_t p) { return array ? array + p : NULL; }

// The point p alone.
static int umatgen_alone(const umatgen_points *batch, size_t p) {
  double f0[9], f1[9], fields0[1] = {0}, fields1[1] = {0}, state[STATE_COUNT], stress[6],
      tangent[36];
  const size_t n = batch->n;
  const int material_number = batch->material_number;
  int status;
  for (int k = 0; k < 9; k++) f0[k] = batch->F0[k*n + p], f1[k] = batch->F1[k*n + p];
  for (int k = 0; k < batch->state_count; k++) state[k] = batch->state[k*n + p];
  status = umatgen_advance(material_number, batch->props, batch->constant_count, f0, f1, batch->dt,
      batch->T0[p], batch->T1[p], fields0, fields1, batch->field_count, state, batch->state_count,
      stress, batch->tangent ? tangent : NULL, umatgen_entry(batch->energy, p),
      umatgen_entry(batch->dissipation, p), umatgen_entry(batch->growth, p));
  if (status) return status;
  for (int k = 0; k < batch->state_count; k++) batch->state[k*n + p] = state[k];
  for (int k = 0; k < 6; k++) batch->stress[k*n + p] = stress[k];
  for (int k = 0; k < 36 && batch->tangent; k++) batch->tangent[k*n + p] = tangent[k];
  return 0;
}

// One increment of n points.
int umatgen_advance_batch(int material_number, const double *props, int constant_count, size_t n,
    const double *F0, const double *F1, double dt, const double *T0, const double *T1, const double
    *fields0, const double *fields1, int field_count, double *state, int state_count, double
    *stress, double *tangent, double *energy, double *dissipation, double *growth, int *status) {
  umatgen_points batch = {material_number, constant_count, field_count, state_count, n, dt, props,
      F0, F1, T0, T1, fields0, fields1, state, stress, tangent, energy, dissipation, growth};
  int first_failure = umatgen_check(material_number, constant_count, state_count);
  for (size_t p = 0; p < n && status; p++) status[p] = first_failure;
  if (first_failure) return first_failure;
  for (size_t first = 0; first < n; first += LANES) {
    if (!tangent && !growth && n - first >= LANES && umatgen_together(&batch, first) == 0) continue;
    for (size_t p = first; p < n && p < first + LANES; p++) {
      const int own = umatgen_alone(&batch, p);
      if (status) status[p] = own;
      if (!first_failure) first_failure = own;
    }
  }
  return first_failure;
}

// The same without fields.
int umatgen_batch(int material_number, const double *props, int constant_count, size_t n, const
    double *F0, const double *F1, double dt, const double *T0, const double *T1, double *state, int
    state_count, double *stress, double *tangent, double *energy, double *dissipation, int *status)
    {
  return umatgen_advance_batch(material_number, props, constant_count, n, F0, F1, dt, T0, T1, NULL,
      NULL, 0, state, state_count, stress, tangent, energy, dissipation, NULL, status);
}

// The message of a status.
const char *umatgen_status_text(int status) {
  if (status == STATUS_VOLUME) return "det F is not positive. Take smaller increments, or improve "
      "the mesh";
  if (status == STATUS_NOT_FINITE) return
      "the result is not finite. The strain may be beyond the range" " of the energy";
  if (status == STATUS_CONSTANTS) return "a constant is out of bounds. The head of the source file "
      "lists the bounds";
  if (status == STATUS_TIME) return "the time increment is negative. Time must not run backwards";
  if (status == STATUS_MATERIAL) return "the routine has no such material. See umatgen.h for its "
      "number";
  if (status == STATUS_CARD) return "the constants or the state variables do not fit this "
      "routine. See umatgen.h for the counts";
  if (status == STATUS_PRECISION) return "at this stretch, rounding would spoil the stress by more "
      "than a thousandth. Run in double precision, or give the "
      "transient networks a lower exponent or degree";
  return status == 0 ? "no error" : "not a status";
}
// umatgen checksum 232a683e: a rebuild saves this file if edited
