// User material in plain C, written by umatgen 0.3.0. To change it, change the material and build
// again. The values of the constants are in the input card.
//
// Contents, by line
//     90  umatgen_exp: exp of a block, to within two units in the ...
//    115  umatgen_log: log of a block, likewise
//    153  umatgen1_point: One step of one point
//    222    Functions of the volume ratios
//    277    Weights of N1
//    319    History of N1
//    350    A history G that is alone with C or its inverse is ...
//    382    Cauchy stress
//    419    Accuracy
//    470    Tangent at a fixed L
//    509    Results
//    536  umatgen1_block: One step of a block of points
//    825  umatgen_check: Check the caller's counts
//    832  umatgen_advance: One increment of one point
//    858  umatgen_point: The same without fields
//    876  umatgen_copy: Copy a row of a block
//    881  umatgen_together: The block of points from p on
//    903  umatgen_alone: The point p alone
//    923  umatgen_advance_batch: One increment of n points
//    944  umatgen_batch: The same without fields
//    953  umatgen_status_text: The message of a status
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
//     umatgen1_block: 551
//
// A status is 0, or says why there is no result:
//     1  STATUS_VOLUME: det F is not positive
//     2  STATUS_NOT_FINITE: the result is not finite
//     4  STATUS_CONSTANTS: a constant is out of bounds
//     6  STATUS_TIME: the time increment is negative
//     7  STATUS_MATERIAL: the routine has no such material
//     8  STATUS_CARD: the constants or the state variables do not fit this routine
//
// umatgen.h describes the interface.

#include "umatgen.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

enum { STATUS_VOLUME = 1, STATUS_NOT_FINITE = 2, STATUS_CONSTANTS = 4, STATUS_TIME = 6,
    STATUS_MATERIAL = 7, STATUS_CARD = 8 };
enum { LANES = 32 };
enum { CONSTANT_COUNT = 4 };
enum { STATE_COUNT = 17 };
enum { N1_NEWEST = 15, N1_ENERGY = 16 };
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

// One step of a block of points. If the status is not 0, a point failed and no result is valid.
//   props: the constants
//   f0: deformation gradient at the start of the step
//   f1: deformation gradient at its end
//   dt: time increment
//   state: the state variables
//   stress: Cauchy stress
//   energy: stored energy per original volume
//   dissipation: the step's dissipation per original volume
static int umatgen1_block(const double *__restrict props, const double *__restrict f0, const double
    *__restrict f1, double dt, double *__restrict state, double *__restrict stress, double
    *__restrict energy, double *__restrict dissipation) {
  // Below this z^2, (exp(z) - 1)/z is a series
  const double SMALL_SQUARE = 0.01;
  // Below this x the quotients of the weights lose digits
  const double SMALL_X = 0.125;
  // x is cut off here, so that exp(-x) cannot underflow
  const double LARGEST_X = 200.0;
  double f_N1, mu_N1, beta_N1, rate_N1, cof_11[LANES], cof_12[LANES], cof_13[LANES], J[LANES];
  double cof0_11[LANES], cof0_12[LANES], cof0_13[LANES], J0[LANES], lnJ[LANES], lnJ0[LANES];
  double v1[LANES], v2[LANES], v3[LANES], v4[LANES], minus_c_H3_N1, c_H4_N1, v5, x_N1, v6, v7, v8;
  double series_N1, m_N1, v9, e_N1, m_N1_v2, early_N1, w0_N1, c_H1_N1, c_H2_N1;
  double dissipated_fraction_N1, J_m1, J0_m1, v10, v11, v12, v13, v14, v15, v16, J0_beta;
  double J0_beta_p_1, J0_mbeta, J0_1_m_beta, v17, v18, v19, v20, v21, v22, v23, J_beta, J_mbeta;
  double boxcoxJ0_beta, boxcoxJ0_mbeta, boxcoxJ_beta, boxcoxJ_mbeta, cof0_21, cof0_22, cof0_23;
  double cof0_31, cof0_32, cof0_33, adjC0_11, adjC0_22, adjC0_33, adjC0_12, adjC0_13, adjC0_23;
  double C0_11, C0_22, C0_33, C0_12, C0_13, C0_23, FinvT_11, FinvT_12, FinvT_13, FinvT_21;
  double FinvT_22, FinvT_23, FinvT_31, FinvT_32, FinvT_33, born_N1, born_H1_N1, H1_N1_11, H1_N1_22;
  double H1_N1_33, H1_N1_12, H1_N1_13, H1_N1_23, born_H2_N1, H2_N1_11, H2_N1_22, H2_N1_33;
  double H2_N1_12, H2_N1_13, H2_N1_23, born_H3_N1, H3_N1, born_H4_N1, H4_N1, born_REST_N1, REST_N1;
  double BG_11, BG_12, BG_13, BG_21, BG_22, BG_23, BG_31, BG_32, BG_33, BGB_11, BGB_22, BGB_33;
  double BGB_12, BGB_13, BGB_23, BG_11_v2, BG_12_v2, BG_13_v2, BG_21_v2, BG_22_v2, BG_23_v2;
  double BG_31_v2, BG_32_v2, BG_33_v2, BGB_11_v2, BGB_22_v2, BGB_33_v2, BGB_12_v2, BGB_13_v2;
  double BGB_23_v2, two_over_J, Sfactor_H1_N1, BSB_11, BSB_22, BSB_33, BSB_12, BSB_13, BSB_23;
  double Sfactor_H2_N1, BSB_11_v2, BSB_22_v2, BSB_33_v2, BSB_12_v2, BSB_13_v2, BSB_23_v2, mean;
  double sigma_11, sigma_22, sigma_33, sigma_12, sigma_13, sigma_23, v24, energy_N1;
  double total_dissipation, v25[LANES];
  f_N1 = props[0];
  if (!(f_N1 >= 0 && f_N1 <= 1)) return STATUS_CONSTANTS;
  mu_N1 = props[1];
  if (!(mu_N1 > 0)) return STATUS_CONSTANTS;
  beta_N1 = props[2];
  if (!(beta_N1 > -2.0/3)) return STATUS_CONSTANTS;
  rate_N1 = props[3];
  if (!(rate_N1 >= 0)) return STATUS_CONSTANTS;
  if (!(dt >= 0)) return STATUS_TIME;
  for (int p = 0; p < LANES; p++) {
    // The deformation at the end of the step: J = det F > 0
    cof_11[p] = f1[AT22*LANES + p]*f1[AT33*LANES + p] - f1[AT23*LANES + p]*f1[AT32*LANES + p];
    cof_12[p] = f1[AT23*LANES + p]*f1[AT31*LANES + p] - f1[AT21*LANES + p]*f1[AT33*LANES + p];
    cof_13[p] = f1[AT21*LANES + p]*f1[AT32*LANES + p] - f1[AT22*LANES + p]*f1[AT31*LANES + p];
    J[p] = f1[AT13*LANES + p]*cof_13[p] + (f1[AT11*LANES + p]*cof_11[p] + f1[AT12*LANES +
        p]*cof_12[p]);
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
    v1[p] = beta_N1*lnJ0[p];
    v2[p] = beta_N1*lnJ[p];
  }
  umatgen_exp(v1, v3);
  umatgen_exp(v2, v4);
  minus_c_H3_N1 = f_N1*mu_N1;
  c_H4_N1 = mu_N1*(1 - f_N1);
  v5 = 1.5*minus_c_H3_N1 + 1.5*c_H4_N1;
  x_N1 = rate_N1*dt;
  if (x_N1 < SMALL_X) {
    v6 = x_N1*x_N1;
    v7 = v6*v6;
    v8 = 0.5 - SIXTH*x_N1 + (1.0/24 - 1.0/120*x_N1)*v6 + (1.0/720 - 1.0/5040*x_N1 + (1.0/40320 -
        1.0/362880*x_N1)*v6)*v7;
    series_N1 = v8 + 1.0/3628800*(v7*v7);
    m_N1 = 1 - x_N1*series_N1;
    e_N1 = 1 - x_N1*m_N1;
    early_N1 = 0.5*m_N1;
  } else {
    v9 = x_N1 < LARGEST_X ? x_N1 : LARGEST_X;
    e_N1 = exp(-v9);
    m_N1_v2 = 1/(NEAR_ZERO + x_N1)*(1 - e_N1);
    early_N1 = 0.5*m_N1_v2;
  }
  w0_N1 = x_N1*early_N1;
  c_H1_N1 = 0.5*minus_c_H3_N1;
  c_H2_N1 = 0.5*c_H4_N1;
  dissipated_fraction_N1 = x_N1*(early_N1 + early_N1)*(1/(1 + e_N1));
  for (int p = 0; p < LANES; p++) {
    // Functions of the volume ratios. A name gives the power: m is minus, so J_m2_3 would be
    // J^(-2/3)
    J_m1 = 1/J[p];
    J0_m1 = 1/J0[p];
    v10 = v1[p]*v1[p];
    v11 = v10*v10;
    v12 = 1 + 0.5*v1[p] + (SIXTH + 1.0/24*v1[p])*v10 + (1.0/120 + 1.0/720*v1[p] + (1.0/5040 +
        1.0/40320*v1[p])*v10)*v11;
    v13 = v12 + (1.0/362880 + 1.0/3628800*v1[p])*(v11*v11);
    v14 = copysign(0.5, v10 - SMALL_SQUARE);
    v15 = 0.5 - v14;
    v16 = 0.5 + v14;
    J0_beta = (1 + v1[p]*v13)*v15 + v3[p]*v16;
    J0_beta_p_1 = J0[p]*J0_beta;
    J0_mbeta = 1/J0_beta;
    J0_1_m_beta = J0[p]*J0_mbeta;
    v17 = v2[p]*v2[p];
    v18 = v17*v17;
    v19 = 1 + 0.5*v2[p] + (SIXTH + 1.0/24*v2[p])*v17 + (1.0/120 + 1.0/720*v2[p] + (1.0/5040 +
        1.0/40320*v2[p])*v17)*v18;
    v20 = v19 + (1.0/362880 + 1.0/3628800*v2[p])*(v18*v18);
    v21 = copysign(0.5, v17 - SMALL_SQUARE);
    v22 = 0.5 - v21;
    v23 = 0.5 + v21;
    J_beta = (1 + v2[p]*v20)*v22 + v4[p]*v23;
    J_mbeta = 1/J_beta;
    // boxcox(J, p) = (J^p - 1)/p
    boxcoxJ0_beta = lnJ0[p]*(v13*v15 + (v3[p] - 1)*(1/(v1[p] + copysign(NEAR_ZERO, v1[p])))*v16);
    boxcoxJ0_mbeta = J0_mbeta*boxcoxJ0_beta;
    boxcoxJ_beta = lnJ[p]*(v20*v22 + (v4[p] - 1)*(1/(v2[p] + copysign(NEAR_ZERO, v2[p])))*v23);
    boxcoxJ_mbeta = boxcoxJ_beta*J_mbeta;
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
    // C0 = F0^T F0
    C0_11 = f0[AT31*LANES + p]*f0[AT31*LANES + p] + (f0[AT11*LANES + p]*f0[AT11*LANES + p] +
        f0[AT21*LANES + p]*f0[AT21*LANES + p]);
    C0_22 = f0[AT32*LANES + p]*f0[AT32*LANES + p] + (f0[AT12*LANES + p]*f0[AT12*LANES + p] +
        f0[AT22*LANES + p]*f0[AT22*LANES + p]);
    C0_33 = f0[AT33*LANES + p]*f0[AT33*LANES + p] + (f0[AT13*LANES + p]*f0[AT13*LANES + p] +
        f0[AT23*LANES + p]*f0[AT23*LANES + p]);
    C0_12 = f0[AT31*LANES + p]*f0[AT32*LANES + p] + (f0[AT11*LANES + p]*f0[AT12*LANES + p] +
        f0[AT21*LANES + p]*f0[AT22*LANES + p]);
    C0_13 = f0[AT31*LANES + p]*f0[AT33*LANES + p] + (f0[AT11*LANES + p]*f0[AT13*LANES + p] +
        f0[AT21*LANES + p]*f0[AT23*LANES + p]);
    C0_23 = f0[AT32*LANES + p]*f0[AT33*LANES + p] + (f0[AT12*LANES + p]*f0[AT13*LANES + p] +
        f0[AT22*LANES + p]*f0[AT23*LANES + p]);
    // The inverse of C, from FinvT = F^-T
    FinvT_11 = cof_11[p]*J_m1;
    FinvT_12 = cof_12[p]*J_m1;
    FinvT_13 = cof_13[p]*J_m1;
    FinvT_21 = (f1[AT13*LANES + p]*f1[AT32*LANES + p] - f1[AT12*LANES + p]*f1[AT33*LANES + p])*J_m1;
    FinvT_22 = (f1[AT11*LANES + p]*f1[AT33*LANES + p] - f1[AT13*LANES + p]*f1[AT31*LANES + p])*J_m1;
    FinvT_23 = (f1[AT12*LANES + p]*f1[AT31*LANES + p] - f1[AT11*LANES + p]*f1[AT32*LANES + p])*J_m1;
    FinvT_31 = (f1[AT12*LANES + p]*f1[AT23*LANES + p] - f1[AT13*LANES + p]*f1[AT22*LANES + p])*J_m1;
    FinvT_32 = (f1[AT13*LANES + p]*f1[AT21*LANES + p] - f1[AT11*LANES + p]*f1[AT23*LANES + p])*J_m1;
    FinvT_33 = (f1[AT11*LANES + p]*f1[AT22*LANES + p] - f1[AT12*LANES + p]*f1[AT21*LANES + p])*J_m1;
    // History of N1: H = e (stored + unit) + born A, where A is taken at the start of the step,
    // unit is A when undeformed, and born = w0 + e w1 with the w1 of the step before. Components
    // run as in the state
    born_N1 = w0_N1 + state[N1_NEWEST*LANES + p]*e_N1;
    born_H1_N1 = J0_m1*born_N1;
    H1_N1_11 = e_N1*(1 + state[p]) + adjC0_11*born_H1_N1;
    H1_N1_22 = e_N1*(1 + state[1*LANES + p]) + adjC0_22*born_H1_N1;
    H1_N1_33 = e_N1*(1 + state[2*LANES + p]) + adjC0_33*born_H1_N1;
    H1_N1_12 = e_N1*state[3*LANES + p] + adjC0_12*born_H1_N1;
    H1_N1_13 = e_N1*state[4*LANES + p] + adjC0_13*born_H1_N1;
    H1_N1_23 = e_N1*state[5*LANES + p] + adjC0_23*born_H1_N1;
    born_H2_N1 = J0[p]*born_N1;
    H2_N1_11 = e_N1*(1 + state[6*LANES + p]) + C0_11*born_H2_N1;
    H2_N1_22 = e_N1*(1 + state[7*LANES + p]) + C0_22*born_H2_N1;
    H2_N1_33 = e_N1*(1 + state[8*LANES + p]) + C0_33*born_H2_N1;
    H2_N1_12 = e_N1*state[9*LANES + p] + C0_12*born_H2_N1;
    H2_N1_13 = e_N1*state[10*LANES + p] + C0_13*born_H2_N1;
    H2_N1_23 = e_N1*state[11*LANES + p] + C0_23*born_H2_N1;
    born_H3_N1 = J0_beta_p_1*born_N1;
    H3_N1 = born_H3_N1 + e_N1*(1 + state[12*LANES + p]);
    born_H4_N1 = J0_1_m_beta*born_N1;
    H4_N1 = born_H4_N1 + e_N1*(1 + state[13*LANES + p]);
    born_REST_N1 = (minus_c_H3_N1*(J0[p]*boxcoxJ0_beta) - J0[p]*v5 -
        c_H4_N1*(J0[p]*boxcoxJ0_mbeta))*born_N1;
    REST_N1 = born_REST_N1 + e_N1*(state[14*LANES + p] - v5);
    // A history G that is alone with C or its inverse is pushed forward first, since G : C = tr(B G
    // B^T)
    BG_11 = f1[AT13*LANES + p]*H1_N1_13 + (f1[AT11*LANES + p]*H1_N1_11 + f1[AT12*LANES +
        p]*H1_N1_12);
    BG_12 = f1[AT13*LANES + p]*H1_N1_23 + (f1[AT11*LANES + p]*H1_N1_12 + f1[AT12*LANES +
        p]*H1_N1_22);
    BG_13 = f1[AT13*LANES + p]*H1_N1_33 + (f1[AT11*LANES + p]*H1_N1_13 + f1[AT12*LANES +
        p]*H1_N1_23);
    BG_21 = f1[AT23*LANES + p]*H1_N1_13 + (f1[AT21*LANES + p]*H1_N1_11 + f1[AT22*LANES +
        p]*H1_N1_12);
    BG_22 = f1[AT23*LANES + p]*H1_N1_23 + (f1[AT21*LANES + p]*H1_N1_12 + f1[AT22*LANES +
        p]*H1_N1_22);
    BG_23 = f1[AT23*LANES + p]*H1_N1_33 + (f1[AT21*LANES + p]*H1_N1_13 + f1[AT22*LANES +
        p]*H1_N1_23);
    BG_31 = f1[AT33*LANES + p]*H1_N1_13 + (f1[AT31*LANES + p]*H1_N1_11 + f1[AT32*LANES +
        p]*H1_N1_12);
    BG_32 = f1[AT33*LANES + p]*H1_N1_23 + (f1[AT31*LANES + p]*H1_N1_12 + f1[AT32*LANES +
        p]*H1_N1_22);
    BG_33 = f1[AT33*LANES + p]*H1_N1_33 + (f1[AT31*LANES + p]*H1_N1_13 + f1[AT32*LANES +
        p]*H1_N1_23);
    BGB_11 = f1[AT13*LANES + p]*BG_13 + (f1[AT11*LANES + p]*BG_11 + f1[AT12*LANES + p]*BG_12);
    BGB_22 = f1[AT23*LANES + p]*BG_23 + (f1[AT21*LANES + p]*BG_21 + f1[AT22*LANES + p]*BG_22);
    BGB_33 = f1[AT33*LANES + p]*BG_33 + (f1[AT31*LANES + p]*BG_31 + f1[AT32*LANES + p]*BG_32);
    BGB_12 = f1[AT23*LANES + p]*BG_13 + (f1[AT21*LANES + p]*BG_11 + f1[AT22*LANES + p]*BG_12);
    BGB_13 = f1[AT33*LANES + p]*BG_13 + (f1[AT31*LANES + p]*BG_11 + f1[AT32*LANES + p]*BG_12);
    BGB_23 = f1[AT33*LANES + p]*BG_23 + (f1[AT31*LANES + p]*BG_21 + f1[AT32*LANES + p]*BG_22);
    BG_11_v2 = H2_N1_13*FinvT_13 + (H2_N1_11*FinvT_11 + H2_N1_12*FinvT_12);
    BG_12_v2 = H2_N1_23*FinvT_13 + (H2_N1_12*FinvT_11 + H2_N1_22*FinvT_12);
    BG_13_v2 = H2_N1_33*FinvT_13 + (H2_N1_13*FinvT_11 + H2_N1_23*FinvT_12);
    BG_21_v2 = H2_N1_13*FinvT_23 + (H2_N1_11*FinvT_21 + H2_N1_12*FinvT_22);
    BG_22_v2 = H2_N1_23*FinvT_23 + (H2_N1_12*FinvT_21 + H2_N1_22*FinvT_22);
    BG_23_v2 = H2_N1_33*FinvT_23 + (H2_N1_13*FinvT_21 + H2_N1_23*FinvT_22);
    BG_31_v2 = H2_N1_13*FinvT_33 + (H2_N1_11*FinvT_31 + H2_N1_12*FinvT_32);
    BG_32_v2 = H2_N1_23*FinvT_33 + (H2_N1_12*FinvT_31 + H2_N1_22*FinvT_32);
    BG_33_v2 = H2_N1_33*FinvT_33 + (H2_N1_13*FinvT_31 + H2_N1_23*FinvT_32);
    BGB_11_v2 = FinvT_13*BG_13_v2 + (FinvT_11*BG_11_v2 + FinvT_12*BG_12_v2);
    BGB_22_v2 = FinvT_23*BG_23_v2 + (FinvT_21*BG_21_v2 + FinvT_22*BG_22_v2);
    BGB_33_v2 = FinvT_33*BG_33_v2 + (FinvT_31*BG_31_v2 + FinvT_32*BG_32_v2);
    BGB_12_v2 = FinvT_23*BG_13_v2 + (FinvT_21*BG_11_v2 + FinvT_22*BG_12_v2);
    BGB_13_v2 = FinvT_33*BG_13_v2 + (FinvT_31*BG_11_v2 + FinvT_32*BG_12_v2);
    BGB_23_v2 = FinvT_33*BG_23_v2 + (FinvT_31*BG_21_v2 + FinvT_32*BG_22_v2);
    // Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J dW/dC and B = F. For a
    // function of the inverse of C, S = -2/J dW/dCinv and B = F^-T. mean = 1/J dW/dL, with L = ln J
    two_over_J = 2*J_m1;
    Sfactor_H1_N1 = c_H1_N1*two_over_J;
    BSB_11 = BGB_11*Sfactor_H1_N1;
    BSB_22 = BGB_22*Sfactor_H1_N1;
    BSB_33 = BGB_33*Sfactor_H1_N1;
    BSB_12 = BGB_12*Sfactor_H1_N1;
    BSB_13 = BGB_13*Sfactor_H1_N1;
    BSB_23 = BGB_23*Sfactor_H1_N1;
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
    v24 = c_H1_N1*(BGB_33 + (BGB_11 + BGB_22)) + c_H2_N1*(BGB_33_v2 + (BGB_11_v2 + BGB_22_v2)) +
        (boxcoxJ_beta*(c_H4_N1*H4_N1) - boxcoxJ_mbeta*(minus_c_H3_N1*H3_N1));
    energy_N1 = REST_N1 + v24;
    total_dissipation = dissipated_fraction_N1*(energy_N1 + state[N1_ENERGY*LANES + p]);
    state[p] = H1_N1_11 - 1;
    state[1*LANES + p] = H1_N1_22 - 1;
    state[2*LANES + p] = H1_N1_33 - 1;
    state[3*LANES + p] = H1_N1_12;
    state[4*LANES + p] = H1_N1_13;
    state[5*LANES + p] = H1_N1_23;
    state[6*LANES + p] = H2_N1_11 - 1;
    state[7*LANES + p] = H2_N1_22 - 1;
    state[8*LANES + p] = H2_N1_33 - 1;
    state[9*LANES + p] = H2_N1_12;
    state[10*LANES + p] = H2_N1_13;
    state[11*LANES + p] = H2_N1_23;
    state[12*LANES + p] = H3_N1 - 1;
    state[13*LANES + p] = H4_N1 - 1;
    state[14*LANES + p] = v5 + REST_N1;
    stress[p] = sigma_11;
    stress[1*LANES + p] = sigma_22;
    stress[2*LANES + p] = sigma_33;
    stress[3*LANES + p] = sigma_12;
    stress[4*LANES + p] = sigma_13;
    stress[5*LANES + p] = sigma_23;
    energy[p] = energy_N1;
    dissipation[p] = total_dissipation;
    state[N1_NEWEST*LANES + p] = w0_N1;
    state[N1_ENERGY*LANES + p] = energy_N1;
    v25[p] = fabs(w0_N1 + (sigma_11 + sigma_22 + (sigma_12 + sigma_33) + (sigma_13 + sigma_23 +
        (energy_N1 + total_dissipation))));
  }
  for (int p = 0; p < LANES; p++) {
    if (!(v25[p] < NEAR_OVERFLOW)) return STATUS_NOT_FINITE;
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
  status = umatgen1_point(props, f0, f1, dt, state, tangent != NULL, stress, tangent, &stored,
      &dissipated, &dt_ratio);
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
  status = umatgen1_block(batch->props, f0, f1, batch->dt, state, stress, energy, dissipation);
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
  return status == 0 ? "no error" : "not a status";
}
// umatgen checksum 8d475726: a rebuild saves this file if edited
