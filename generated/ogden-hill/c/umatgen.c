// User material in plain C, written by umatgen 0.3.0. To change it, change the material and build
// again. The values of the constants are in the input card.
//
// Contents, by line
//    104  umatgen_exp: exp of a block, to within two units in the ...
//    129  umatgen_log: log of a block, likewise
//    168  umatgen1_point: One step of one point
//    301    The constants
//    328    Functions of the volume ratios
//    420    Eigenvalues and eigenvectors (the rows of N) of C0 = ...
//    595    Weights of N3
//    613    The powers C0p1, C0p2, ..
//    631    The powers Cp1, Cp2, ..
//    656    History of N3
//    685    Cauchy stress
//    932    Accuracy
//   1002    Tangent, from the curvature of the powers of C
//   1236    Tangent at a fixed L
//   1252    Tangent, with the change of volume
//   1300  umatgen1_block: One step of a block of points
//   2050  umatgen_check: Check the caller's counts
//   2057  umatgen_advance: One increment of one point
//   2083  umatgen_point: The same without fields
//   2101  umatgen_copy: Copy a row of a block
//   2106  umatgen_together: The block of points from p on
//   2129  umatgen_alone: The point p alone
//   2149  umatgen_advance_batch: One increment of n points
//   2170  umatgen_batch: The same without fields
//   2179  umatgen_status_text: The message of a status
//
// The model is that of Castonguay, Fernandes, Puso and Aubry, "A Hereditary Integral, Transient
// Network Approach to Modeling Permanent Set and Viscoelastic Response in Polymers". W is the
// energy of a network per original volume. Chains break at the rate k and form, free of stress, at
// the rate g (by default g = k). W is a function of the deformation since a chain's birth.
//
// Material 1: OGDEN-HILL
//   The paper's foam cube: two permanent Ogden-Hill terms and a transient one.
//   The constants of ogden-hill are for time in s and stress in MPa.
//   Network 1, permanent, ogden-hill
//     W = -mu*boxcox(J, -2*alpha*beta) + mu*(trC(alpha) - 3)/(2*alpha)
//   Network 2, permanent, ogden-hill
//     W = -mu*boxcox(J, -2*alpha*beta) + mu*(trC(alpha) - 3)/(2*alpha)
//   Network 3, transient, ogden-hill
//     W = -mu*boxcox(J, -2*alpha*beta) + mu*(trC(alpha) - 3)/(2*alpha)
//     k = rate
//   Integration rule: average
//
//   Constants: 10
//       1  1.mu (stress)
//       2  1.alpha, not 0
//       3  1.beta, > -0.333333
//       4  2.mu (stress)
//       5  2.alpha, not 0
//       6  2.beta, > -0.333333
//       7  3.mu (stress)
//       8  3.alpha, not 0
//       9  3.beta, > -0.333333
//      10  3.rate (1/time), >= 0
//   State variables: 10, all zero at the start. A history is stored less its undeformed value
//           1-6  N3_H1: history of J C^(-alpha)
//             7  N3_H2: history of J^(2*alpha*beta + 1)
//             8  N3_REST: energy that is fixed at birth
//             9  N3_NEWEST: weight of the latest birth
//            10  N3_ENERGY: stored energy
//   Operations a point, over all branches of the code:
//     umatgen1_point: 2743
//     umatgen1_block: 1444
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
enum { CONSTANT_COUNT = 10 };
enum { STATE_COUNT = 10 };
enum { N3_NEWEST = 8, N3_ENERGY = 9 };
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
  // ln x = 2 s + s^3 times these in s^2
  const double ATANH0 = 0.6666666666666666, ATANH1 = 0.40000000000014585, ATANH2 =
      0.2857142856710876, ATANH3 = 0.22222222717427864, ATANH4 = 0.18181789436132859, ATANH5 =
      0.15385570064958623, ATANH6 = 0.13314144209654935, ATANH7 = 0.12001072809590713, ATANH8 =
      0.08800738486144674, ATANH9 = 0.1616404561194353;
  // From 1/2 to 2, arithmetic is quicker than log and exp
  const double NEAR_MIDDLE = 1.25, NEAR_RADIUS = 0.75;
  // Where eigenvalues are equal, these prevent a division by zero
  const double LEAST_SIZE2 = 1e-60, LEAST_GAP2 = 1e-200;
  // The largest root of x^3 - 3 x = s, to 2e-6 for s from 0 to 2
  const double CUBIC0 = 1.73205212, CUBIC1 = 0.16661886, CUBIC2 = -0.02376251, CUBIC3 = 0.00547491,
      CUBIC4 = -0.00112081, CUBIC5 = 0.00012171;
  // Below this z^2, (exp(z) - 1)/z is a series
  const double SMALL_SQUARE = 0.01;
  // Below this x the quotients of the weights lose digits
  const double SMALL_X = 0.125;
  // x is cut off here, so that exp(-x) cannot underflow
  const double LARGEST_X = 200.0;
  // Of (1 + |a|) |x/y - 1|: here series and quotients are both good to about 1e-13
  const double NEAR_EQUAL = 0.05;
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
  double mu_N1, alpha_N1, beta_N1, mu_N2, alpha_N2, beta_N2, mu_N3, alpha_N3, beta_N3, rate_N3;
  double cof_11, cof_12, cof_13, J, cof0_11, cof0_12, cof0_13, J0, J_less_1, tanh_half_lnJ, v1, v2;
  double lnJ, J_m1, tanh_half_lnJ0, v3, v4, lnJ0, exponent_2_alpha_beta_N3, v5, v6, v7;
  double J0_2_alpha_beta, J0_2_alpha_beta_p_1, v8, v9, v10, J_2_alpha_beta, J_m2_alpha_beta;
  double exponent_2_alpha_beta_N1, v11, v12, v13, J_2_alpha_beta_v2, J_m2_alpha_beta_v2;
  double exponent_2_alpha_beta_N2, v14, v15, v16, J_2_alpha_beta_v3, J_m2_alpha_beta_v3;
  double boxcoxJ0_2_alpha_beta, boxcoxJ_2_alpha_beta, boxcoxJ_m2_alpha_beta;
  double boxcoxJ_2_alpha_beta_v2, boxcoxJ_m2_alpha_beta_v2, boxcoxJ_2_alpha_beta_v3;
  double boxcoxJ_m2_alpha_beta_v3, C0_11, C_11, C0_22, C_22, C0_33, C_33, C0_12, C_12, C0_13, C_13;
  double C0_23, C_23, devC0_11, devC_11, devC0_22, devC_22, devC0_33, devC_33, v17, inverse_size0;
  double v18, inverse_size, unit_devC0_11, unit_devC_11, unit_devC0_22, unit_devC_22;
  double unit_devC0_33, unit_devC_33, unit_devC0_12, unit_devC_12, unit_devC0_13, unit_devC_13;
  double unit_devC0_23, unit_devC_23, det_devC0, det_devC, v19, root0_guess, v20, root_guess, v21;
  double v22, root0, v23, v24, root, shifted0_11, shifted_11, shifted0_22, shifted_22, shifted0_33;
  double shifted_33, adj0_11, adj_11, adj0_12, adj_12, adj0_13, adj_13, adj0_22, adj_22, adj0_23;
  double adj_23, adj0_33, adj_33, keep0_of2, keep_of2, largest0_of2_size, largest_of2_size;
  double largest0_of2_1, largest_of2_1, largest0_of2_2, largest_of2_2, largest0_of2_3;
  double largest_of2_3, keep0_of3, keep_of3, largest0_of3_1, largest_of3_1, largest0_of3_2;
  double largest_of3_2, largest0_of3_3, largest_of3_3, v25, N0_11, v26, N_11, N0_12, N_12, N0_13;
  double N_13, v27, v28, Q0_21, v29, v30, Q_21, minus_Q0_22, minus_Q_22, minus_Q0_23, minus_Q_23;
  double Q0_32, Q_32, minus_Q0_33, minus_Q_33, QC0_11, QC_11, QC0_12, QC_12, QC0_13, QC_13, QC0_21;
  double QC_21, QC0_22, QC_22, QC0_23, QC_23, QC0_31, QC_31, QC0_32, QC_32, QC0_33, QC_33, QC0Q_11;
  double QCQ_11, QC0Q_22, QCQ_22, QC0Q_33, QCQ_33, QC0Q_23, QCQ_23, v31, tan_turn0, v32, tan_turn;
  double cos_turn0, cos_turn, eigen0_2, eigen_2, eigen0_3, eigen_3, N0_21, N_21, minus_N0_22;
  double minus_N_22, N0_23, N_23, N0_31, N_31, N0_32, N_32, minus_N0_33, minus_N_33, FN_11, FN_12;
  double FN_13, FN_21, FN_22, FN_23, FN_31, FN_32, FN_33, x_N3, v33, v34, series_N3, m_N3, v35;
  double e_N3, m_N3_v2, early_N3, w0_N3, ln_eigen0_1, ln_eigen0_2, ln_eigen0_3, eigen_C0p1_1;
  double eigen_C0p1_2, eigen_C0p1_3, C0p1_11, C0p1_22, C0p1_33, C0p1_12, C0p1_13, C0p1_23;
  double ln_eigen_1, ln_eigen_2, ln_eigen_3, eigen_Cp1_1, eigen_Cp1_2, eigen_Cp1_3, eigen_Cp2_1;
  double eigen_Cp2_2, eigen_Cp2_3, trCp2, eigen_Cp3_1, eigen_Cp3_2, eigen_Cp3_3, trCp3, Cp1_11;
  double Cp1_22, Cp1_33, Cp1_12, Cp1_13, Cp1_23, twice_Cp1_12, twice_Cp1_13, twice_Cp1_23, born_N3;
  double born_H1_N3, A1_N3[6], H1_N3[6], born_H2_N3, H2_N3, v36, born_REST_N3, REST_N3;
  double trC_N1_less_3, v37, W_N1, trC_N2_less_3, v38, W_N2, W, H1Cp1_N3, c_H1_N3, two_over_J;
  double Sfactor_H1_N3, S_11, S_22, S_33, S_12, S_13, S_23, NS_11, NS_12, NS_13, NS_21, NS_22;
  double NS_23, NS_31, NS_32, NS_33, NSN_11, NSN_22, NSN_33, NSN_12, NSN_13, NSN_23;
  double inverse_eigen_1, first_Cp1_11, dW_N1_dtrCp2, Sfactor_trCp2, first_Cp2_11, dW_N2_dtrCp3;
  double Sfactor_trCp3, first_Cp3_11, S_11_v2, inverse_eigen_2, first_Cp1_22, first_Cp2_22;
  double first_Cp3_22, S_22_v2, inverse_eigen_3, first_Cp1_33, first_Cp2_33, first_Cp3_33, S_33_v2;
  double gap_12, relative_gap_12, distance_Cp1_12, gap_13, relative_gap_13, distance_Cp1_13, v39;
  double gap_23, relative_gap_23, distance_Cp1_23, least_distance_Cp1, binomial_Cp1_2;
  double binomial_Cp1_3, binomial_Cp1_4, binomial_Cp1_5, binomial_Cp1_6, binomial_Cp1_7;
  double binomial_Cp1_8, binomial_Cp1_9, binomial_Cp1_10, binomial_Cp1_11, series1_Cp1_12;
  double series2_Cp1_12, series3_Cp1_12, series4_Cp1_12, series5_Cp1_12, series6_Cp1_12;
  double series7_Cp1_12, series8_Cp1_12, series9_Cp1_12, inverse_gap_12, first_Cp1_12;
  double series1_Cp1_13, series2_Cp1_13, series3_Cp1_13, series4_Cp1_13, series5_Cp1_13;
  double series6_Cp1_13, series7_Cp1_13, series8_Cp1_13, series9_Cp1_13, inverse_gap_13;
  double first_Cp1_13, series1_Cp1_23, series2_Cp1_23, series3_Cp1_23, series4_Cp1_23;
  double series5_Cp1_23, series6_Cp1_23, series7_Cp1_23, series8_Cp1_23, series9_Cp1_23;
  double inverse_gap_23, first_Cp1_23, over_square_Cp1_1, gap_21, relative_gap_21, series1_Cp1_21;
  double series2_Cp1_21, series3_Cp1_21, series4_Cp1_21, series5_Cp1_21, series6_Cp1_21;
  double series7_Cp1_21, series8_Cp1_21, series9_Cp1_21, inverse_gap_21, second_Cp1_112, gap_31;
  double relative_gap_31, series1_Cp1_31, series2_Cp1_31, series3_Cp1_31, series4_Cp1_31;
  double series5_Cp1_31, series6_Cp1_31, series7_Cp1_31, series8_Cp1_31, series9_Cp1_31;
  double inverse_gap_31, second_Cp1_113, over_square_Cp1_2, second_Cp1_122, gap_32;
  double relative_gap_32, v40, second_Cp1_123, over_square_Cp1_3, second_Cp1_133, series1_Cp1_32;
  double series2_Cp1_32, series3_Cp1_32, series4_Cp1_32, series5_Cp1_32, series6_Cp1_32;
  double series7_Cp1_32, series8_Cp1_32, series9_Cp1_32, inverse_gap_32, second_Cp1_223;
  double second_Cp1_233, S_12_v2, S_13_v2, S_23_v2, BS_11, BS_12, BS_13, BS_21, BS_22, BS_23;
  double BS_31, BS_32, BS_33, BSB_11, BSB_22, BSB_33, BSB_12, BSB_13, BSB_23, minus_dW_N1_dlnJ;
  double minus_dW_N2_dlnJ, minus_mean, sigma_11, sigma_22, sigma_33, energy_N3;
  double dissipated_fraction_N3, size_H1_N3, stress_and_modulus, largest_H1_N3, change_C_33;
  double adjC0[6], cof0_31, cof0_21, cof0_32, cof0_22, cof0_33, cof0_23, change_C_11, change_C_22;
  double change_C_23, change_C_12, change_C_13, v41, trace_step, v42, v43, I2_step, shear_step;
  double v44, lag_N3, shear_N3, error_N3, v45, v46, J0_m1, dilatation, v47, bulk_N3, v48, bulk_N1;
  double v49, bulk_N2, step_bulk, shear_N1, shear_N2, step_shear, stress_size, error, Q_11[6];
  double Q_22[6], Q_33[6], Q_12[6], Q_13[6], Q_23[6], second_Cp1_111, binomial_slope_Cp2_1;
  double first_slope_Cp2_11, binomial_slope_Cp3_1, first_slope_Cp3_11, R_11_11, R_11_12, R_11_13;
  double second_Cp1_222, first_slope_Cp2_22, first_slope_Cp3_22, R_22_22, R_22_12, R_22_23;
  double second_Cp1_333, first_slope_Cp2_33, first_slope_Cp3_33, R_33_33, R_33_13, R_33_23;
  double distance_slope_Cp2_12, distance_slope_Cp2_13, v51, distance_slope_Cp2_23;
  double least_distance_slope_Cp2, binomial_slope_Cp2_2, binomial_slope_Cp2_3;
  double binomial_slope_Cp2_4, binomial_slope_Cp2_5, binomial_slope_Cp2_6, binomial_slope_Cp2_7;
  double binomial_slope_Cp2_8, binomial_slope_Cp2_9, binomial_slope_Cp2_10, binomial_slope_Cp2_11;
  double series1_slope_Cp2_12, series2_slope_Cp2_12, series3_slope_Cp2_12, series4_slope_Cp2_12;
  double series5_slope_Cp2_12, series6_slope_Cp2_12, series7_slope_Cp2_12, series8_slope_Cp2_12;
  double series9_slope_Cp2_12, first_slope_Cp2_12, series1_slope_Cp2_13, series2_slope_Cp2_13;
  double series3_slope_Cp2_13, series4_slope_Cp2_13, series5_slope_Cp2_13, series6_slope_Cp2_13;
  double series7_slope_Cp2_13, series8_slope_Cp2_13, series9_slope_Cp2_13, first_slope_Cp2_13;
  double series1_slope_Cp2_23, series2_slope_Cp2_23, series3_slope_Cp2_23, series4_slope_Cp2_23;
  double series5_slope_Cp2_23, series6_slope_Cp2_23, series7_slope_Cp2_23, series8_slope_Cp2_23;
  double series9_slope_Cp2_23, first_slope_Cp2_23, distance_slope_Cp3_12, distance_slope_Cp3_13;
  double v52, distance_slope_Cp3_23, least_distance_slope_Cp3, binomial_slope_Cp3_2;
  double binomial_slope_Cp3_3, binomial_slope_Cp3_4, binomial_slope_Cp3_5, binomial_slope_Cp3_6;
  double binomial_slope_Cp3_7, binomial_slope_Cp3_8, binomial_slope_Cp3_9, binomial_slope_Cp3_10;
  double binomial_slope_Cp3_11, series1_slope_Cp3_12, series2_slope_Cp3_12, series3_slope_Cp3_12;
  double series4_slope_Cp3_12, series5_slope_Cp3_12, series6_slope_Cp3_12, series7_slope_Cp3_12;
  double series8_slope_Cp3_12, series9_slope_Cp3_12, first_slope_Cp3_12, series1_slope_Cp3_13;
  double series2_slope_Cp3_13, series3_slope_Cp3_13, series4_slope_Cp3_13, series5_slope_Cp3_13;
  double series6_slope_Cp3_13, series7_slope_Cp3_13, series8_slope_Cp3_13, series9_slope_Cp3_13;
  double first_slope_Cp3_13, series1_slope_Cp3_23, series2_slope_Cp3_23, series3_slope_Cp3_23;
  double series4_slope_Cp3_23, series5_slope_Cp3_23, series6_slope_Cp3_23, series7_slope_Cp3_23;
  double series8_slope_Cp3_23, series9_slope_Cp3_23, first_slope_Cp3_23, R_12_12, R_12_13, R_12_23;
  double R_13_13, R_13_23, R_23_23, QR_11[6], QR_22[6], QR_33[6], QR_12[6], QR_13[6], QR_23[6];
  double QRQ_11[6], QRQ_22[6], QRQ_33[4], QRQ_12[4], QRQ_13[2], QRQ_23[2], Dshape_11_11;
  double Dshape_22_22, Dshape_33_33, minus_dJ_m2_alpha_beta_dlnJ, minus_dJ_m2_alpha_beta_dlnJ_v2;
  double d2W_N1_dlnJ_dlnJ, minus_dJ_m2_alpha_beta_dlnJ_v3, d2W_N2_dlnJ_dlnJ, half_bulk;
  // The constants. N1 is network 1
  mu_N1 = props[0];
  alpha_N1 = props[1];
  beta_N1 = props[2];
  mu_N2 = props[3];
  alpha_N2 = props[4];
  beta_N2 = props[5];
  mu_N3 = props[6];
  alpha_N3 = props[7];
  beta_N3 = props[8];
  rate_N3 = props[9];
  if (!(fabs(alpha_N1) > 0 && beta_N1 > -THIRD && fabs(alpha_N2) > 0 && beta_N2 > -THIRD &&
      fabs(alpha_N3) > 0 && beta_N3 > -THIRD && rate_N3 >= 0)) return STATUS_CONSTANTS;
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
    J_less_1 = J - 1;
    tanh_half_lnJ = J_less_1*(1/(1 + J));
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
  exponent_2_alpha_beta_N3 = 2*(alpha_N3*beta_N3);
  v5 = lnJ0*exponent_2_alpha_beta_N3*(lnJ0*exponent_2_alpha_beta_N3);
  if (v5 < SMALL_SQUARE) {
    v6 = 1 + 0.5*(lnJ0*exponent_2_alpha_beta_N3) + (SIXTH +
        1.0/24*(lnJ0*exponent_2_alpha_beta_N3))*v5 + (1.0/120 +
        1.0/720*(lnJ0*exponent_2_alpha_beta_N3) + (1.0/5040 +
        1.0/40320*(lnJ0*exponent_2_alpha_beta_N3))*v5)*(v5*v5);
    v7 = v6 + (1.0/362880 + 1.0/3628800*(lnJ0*exponent_2_alpha_beta_N3))*(v5*v5*(v5*v5));
    J0_2_alpha_beta = 1 + lnJ0*exponent_2_alpha_beta_N3*v7;
  } else {
    J0_2_alpha_beta = exp(lnJ0*exponent_2_alpha_beta_N3);
    v7 = (J0_2_alpha_beta - 1)*(1/(lnJ0*exponent_2_alpha_beta_N3 + copysign(NEAR_ZERO,
        lnJ0*exponent_2_alpha_beta_N3)));
  }
  J0_2_alpha_beta_p_1 = J0*J0_2_alpha_beta;
  v8 = lnJ*exponent_2_alpha_beta_N3*(lnJ*exponent_2_alpha_beta_N3);
  if (v8 < SMALL_SQUARE) {
    v9 = 1 + 0.5*(lnJ*exponent_2_alpha_beta_N3) + (SIXTH + 1.0/24*(lnJ*exponent_2_alpha_beta_N3))*v8
        + (1.0/120 + 1.0/720*(lnJ*exponent_2_alpha_beta_N3) + (1.0/5040 +
        1.0/40320*(lnJ*exponent_2_alpha_beta_N3))*v8)*(v8*v8);
    v10 = v9 + (1.0/362880 + 1.0/3628800*(lnJ*exponent_2_alpha_beta_N3))*(v8*v8*(v8*v8));
    J_2_alpha_beta = 1 + lnJ*exponent_2_alpha_beta_N3*v10;
  } else {
    J_2_alpha_beta = exp(lnJ*exponent_2_alpha_beta_N3);
    v10 = (J_2_alpha_beta - 1)*(1/(lnJ*exponent_2_alpha_beta_N3 + copysign(NEAR_ZERO,
        lnJ*exponent_2_alpha_beta_N3)));
  }
  J_m2_alpha_beta = 1/J_2_alpha_beta;
  exponent_2_alpha_beta_N1 = 2*(alpha_N1*beta_N1);
  v11 = lnJ*exponent_2_alpha_beta_N1*(lnJ*exponent_2_alpha_beta_N1);
  if (v11 < SMALL_SQUARE) {
    v12 = 1 + 0.5*(lnJ*exponent_2_alpha_beta_N1) + (SIXTH +
        1.0/24*(lnJ*exponent_2_alpha_beta_N1))*v11 + (1.0/120 +
        1.0/720*(lnJ*exponent_2_alpha_beta_N1) + (1.0/5040 +
        1.0/40320*(lnJ*exponent_2_alpha_beta_N1))*v11)*(v11*v11);
    v13 = v12 + (1.0/362880 + 1.0/3628800*(lnJ*exponent_2_alpha_beta_N1))*(v11*v11*(v11*v11));
    J_2_alpha_beta_v2 = 1 + lnJ*exponent_2_alpha_beta_N1*v13;
  } else {
    J_2_alpha_beta_v2 = exp(lnJ*exponent_2_alpha_beta_N1);
    v13 = (J_2_alpha_beta_v2 - 1)*(1/(lnJ*exponent_2_alpha_beta_N1 + copysign(NEAR_ZERO,
        lnJ*exponent_2_alpha_beta_N1)));
  }
  J_m2_alpha_beta_v2 = 1/J_2_alpha_beta_v2;
  exponent_2_alpha_beta_N2 = 2*(alpha_N2*beta_N2);
  v14 = lnJ*exponent_2_alpha_beta_N2*(lnJ*exponent_2_alpha_beta_N2);
  if (v14 < SMALL_SQUARE) {
    v15 = 1 + 0.5*(lnJ*exponent_2_alpha_beta_N2) + (SIXTH +
        1.0/24*(lnJ*exponent_2_alpha_beta_N2))*v14 + (1.0/120 +
        1.0/720*(lnJ*exponent_2_alpha_beta_N2) + (1.0/5040 +
        1.0/40320*(lnJ*exponent_2_alpha_beta_N2))*v14)*(v14*v14);
    v16 = v15 + (1.0/362880 + 1.0/3628800*(lnJ*exponent_2_alpha_beta_N2))*(v14*v14*(v14*v14));
    J_2_alpha_beta_v3 = 1 + lnJ*exponent_2_alpha_beta_N2*v16;
  } else {
    J_2_alpha_beta_v3 = exp(lnJ*exponent_2_alpha_beta_N2);
    v16 = (J_2_alpha_beta_v3 - 1)*(1/(lnJ*exponent_2_alpha_beta_N2 + copysign(NEAR_ZERO,
        lnJ*exponent_2_alpha_beta_N2)));
  }
  J_m2_alpha_beta_v3 = 1/J_2_alpha_beta_v3;
  // boxcox(J, p) = (J^p - 1)/p
  boxcoxJ0_2_alpha_beta = lnJ0*v7;
  boxcoxJ_2_alpha_beta = lnJ*v10;
  boxcoxJ_m2_alpha_beta = boxcoxJ_2_alpha_beta*J_m2_alpha_beta;
  boxcoxJ_2_alpha_beta_v2 = lnJ*v13;
  boxcoxJ_m2_alpha_beta_v2 = boxcoxJ_2_alpha_beta_v2*J_m2_alpha_beta_v2;
  boxcoxJ_2_alpha_beta_v3 = lnJ*v16;
  boxcoxJ_m2_alpha_beta_v3 = boxcoxJ_2_alpha_beta_v3*J_m2_alpha_beta_v3;
  // Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without iteration. Side by side:
  // Eigenvalues and eigenvectors (the rows of N) of C = F^T F, without iteration
  C0_11 = f0[AT31]*f0[AT31] + (f0[AT11]*f0[AT11] + f0[AT21]*f0[AT21]);
  C_11 = f1[AT31]*f1[AT31] + (f1[AT11]*f1[AT11] + f1[AT21]*f1[AT21]);
  C0_22 = f0[AT32]*f0[AT32] + (f0[AT12]*f0[AT12] + f0[AT22]*f0[AT22]);
  C_22 = f1[AT32]*f1[AT32] + (f1[AT12]*f1[AT12] + f1[AT22]*f1[AT22]);
  C0_33 = f0[AT33]*f0[AT33] + (f0[AT13]*f0[AT13] + f0[AT23]*f0[AT23]);
  C_33 = f1[AT33]*f1[AT33] + (f1[AT13]*f1[AT13] + f1[AT23]*f1[AT23]);
  C0_12 = f0[AT31]*f0[AT32] + (f0[AT11]*f0[AT12] + f0[AT21]*f0[AT22]);
  C_12 = f1[AT31]*f1[AT32] + (f1[AT11]*f1[AT12] + f1[AT21]*f1[AT22]);
  C0_13 = f0[AT31]*f0[AT33] + (f0[AT11]*f0[AT13] + f0[AT21]*f0[AT23]);
  C_13 = f1[AT31]*f1[AT33] + (f1[AT11]*f1[AT13] + f1[AT21]*f1[AT23]);
  C0_23 = f0[AT32]*f0[AT33] + (f0[AT12]*f0[AT13] + f0[AT22]*f0[AT23]);
  C_23 = f1[AT32]*f1[AT33] + (f1[AT12]*f1[AT13] + f1[AT22]*f1[AT23]);
  devC0_11 = THIRD*(C0_11 - C0_22 - (C0_33 - C0_11));
  devC_11 = THIRD*(C_11 - C_22 - (C_33 - C_11));
  devC0_22 = THIRD*(C0_22 - C0_33 - (C0_11 - C0_22));
  devC_22 = THIRD*(C_22 - C_33 - (C_11 - C_22));
  devC0_33 = THIRD*(C0_33 - C0_11 - (C0_22 - C0_33));
  devC_33 = THIRD*(C_33 - C_11 - (C_22 - C_33));
  v17 = C0_13*(2*C0_13) + C0_23*(2*C0_23) + (devC0_11*devC0_11 + devC0_22*devC0_22 +
      (devC0_33*devC0_33 + C0_12*(2*C0_12)));
  inverse_size0 = 1/sqrt(SIXTH*v17 + LEAST_SIZE2);
  v18 = C_13*(2*C_13) + C_23*(2*C_23) + (devC_11*devC_11 + devC_22*devC_22 + (devC_33*devC_33 +
      C_12*(2*C_12)));
  inverse_size = 1/sqrt(LEAST_SIZE2 + SIXTH*v18);
  unit_devC0_11 = devC0_11*inverse_size0;
  unit_devC_11 = devC_11*inverse_size;
  unit_devC0_22 = devC0_22*inverse_size0;
  unit_devC_22 = devC_22*inverse_size;
  unit_devC0_33 = devC0_33*inverse_size0;
  unit_devC_33 = devC_33*inverse_size;
  unit_devC0_12 = C0_12*inverse_size0;
  unit_devC_12 = C_12*inverse_size;
  unit_devC0_13 = C0_13*inverse_size0;
  unit_devC_13 = C_13*inverse_size;
  unit_devC0_23 = C0_23*inverse_size0;
  unit_devC_23 = C_23*inverse_size;
  det_devC0 = unit_devC0_13*(unit_devC0_12*unit_devC0_23 - unit_devC0_22*unit_devC0_13) +
      (unit_devC0_11*(unit_devC0_22*unit_devC0_33 - unit_devC0_23*unit_devC0_23) +
      unit_devC0_12*(unit_devC0_13*unit_devC0_23 - unit_devC0_33*unit_devC0_12));
  det_devC = unit_devC_13*(unit_devC_12*unit_devC_23 - unit_devC_22*unit_devC_13) +
      (unit_devC_11*(unit_devC_22*unit_devC_33 - unit_devC_23*unit_devC_23) +
      unit_devC_12*(unit_devC_13*unit_devC_23 - unit_devC_33*unit_devC_12));
  v19 = fabs(det_devC0)*fabs(det_devC0);
  root0_guess = CUBIC0 + fabs(det_devC0)*CUBIC1 + (CUBIC2 + fabs(det_devC0)*CUBIC3)*v19 + (CUBIC4 +
      fabs(det_devC0)*CUBIC5)*(v19*v19);
  v20 = fabs(det_devC)*fabs(det_devC);
  root_guess = CUBIC0 + CUBIC1*fabs(det_devC) + (CUBIC2 + CUBIC3*fabs(det_devC))*v20 + (CUBIC4 +
      CUBIC5*fabs(det_devC))*(v20*v20);
  v21 = root0_guess*(root0_guess*root0_guess - 3) - fabs(det_devC0);
  v22 = 3*(root0_guess*root0_guess - 1);
  root0 = copysign(root0_guess - v21*v22*(1/(v22*v22 - v21*(3*root0_guess))), det_devC0);
  v23 = root_guess*(root_guess*root_guess - 3) - fabs(det_devC);
  v24 = 3*(root_guess*root_guess - 1);
  root = copysign(root_guess - v23*v24*(1/(v24*v24 - v23*(3*root_guess))), det_devC);
  shifted0_11 = unit_devC0_11 - root0;
  shifted_11 = unit_devC_11 - root;
  shifted0_22 = unit_devC0_22 - root0;
  shifted_22 = unit_devC_22 - root;
  shifted0_33 = unit_devC0_33 - root0;
  shifted_33 = unit_devC_33 - root;
  adj0_11 = shifted0_22*shifted0_33 - unit_devC0_23*unit_devC0_23;
  adj_11 = shifted_22*shifted_33 - unit_devC_23*unit_devC_23;
  adj0_12 = unit_devC0_13*unit_devC0_23 - unit_devC0_12*shifted0_33;
  adj_12 = unit_devC_13*unit_devC_23 - unit_devC_12*shifted_33;
  adj0_13 = unit_devC0_12*unit_devC0_23 - unit_devC0_13*shifted0_22;
  adj_13 = unit_devC_12*unit_devC_23 - unit_devC_13*shifted_22;
  adj0_22 = shifted0_11*shifted0_33 - unit_devC0_13*unit_devC0_13;
  adj_22 = shifted_11*shifted_33 - unit_devC_13*unit_devC_13;
  adj0_23 = unit_devC0_12*unit_devC0_13 - unit_devC0_23*shifted0_11;
  adj_23 = unit_devC_12*unit_devC_13 - unit_devC_23*shifted_11;
  adj0_33 = shifted0_11*shifted0_22 - unit_devC0_12*unit_devC0_12;
  adj_33 = shifted_11*shifted_22 - unit_devC_12*unit_devC_12;
  keep0_of2 = 0.5 + copysign(0.5, adj0_11 - adj0_22);
  keep_of2 = 0.5 + copysign(0.5, adj_11 - adj_22);
  largest0_of2_size = adj0_11*keep0_of2 + adj0_22*(1 - keep0_of2);
  largest_of2_size = adj_11*keep_of2 + adj_22*(1 - keep_of2);
  largest0_of2_1 = adj0_11*keep0_of2 + adj0_12*(1 - keep0_of2);
  largest_of2_1 = adj_11*keep_of2 + adj_12*(1 - keep_of2);
  largest0_of2_2 = adj0_22*(1 - keep0_of2) + adj0_12*keep0_of2;
  largest_of2_2 = adj_22*(1 - keep_of2) + adj_12*keep_of2;
  largest0_of2_3 = adj0_13*keep0_of2 + adj0_23*(1 - keep0_of2);
  largest_of2_3 = adj_13*keep_of2 + adj_23*(1 - keep_of2);
  keep0_of3 = 0.5 + copysign(0.5, largest0_of2_size - adj0_33);
  keep_of3 = 0.5 + copysign(0.5, largest_of2_size - adj_33);
  largest0_of3_1 = largest0_of2_1*keep0_of3 + adj0_13*(1 - keep0_of3);
  largest_of3_1 = largest_of2_1*keep_of3 + adj_13*(1 - keep_of3);
  largest0_of3_2 = largest0_of2_2*keep0_of3 + adj0_23*(1 - keep0_of3);
  largest_of3_2 = largest_of2_2*keep_of3 + adj_23*(1 - keep_of3);
  largest0_of3_3 = adj0_33*(1 - keep0_of3) + largest0_of2_3*keep0_of3;
  largest_of3_3 = adj_33*(1 - keep_of3) + largest_of2_3*keep_of3;
  v25 = 1/sqrt(largest0_of3_3*largest0_of3_3 + (largest0_of3_1*largest0_of3_1 +
      largest0_of3_2*largest0_of3_2));
  N0_11 = largest0_of3_1*v25;
  v26 = 1/sqrt(largest_of3_3*largest_of3_3 + (largest_of3_1*largest_of3_1 +
      largest_of3_2*largest_of3_2));
  N_11 = largest_of3_1*v26;
  N0_12 = largest0_of3_2*v25;
  N_12 = largest_of3_2*v26;
  N0_13 = largest0_of3_3*v25;
  N_13 = largest_of3_3*v26;
  v27 = copysign(1.0, N0_13);
  v28 = 1/(1 + N0_13*v27);
  Q0_21 = 1 - v28*(N0_11*N0_11);
  v29 = copysign(1.0, N_13);
  v30 = 1/(1 + N_13*v29);
  Q_21 = 1 - v30*(N_11*N_11);
  minus_Q0_22 = v28*(N0_11*N0_12);
  minus_Q_22 = v30*(N_11*N_12);
  minus_Q0_23 = N0_11*v27;
  minus_Q_23 = N_11*v29;
  Q0_32 = 1 - v28*(N0_12*N0_12);
  Q_32 = 1 - v30*(N_12*N_12);
  minus_Q0_33 = N0_12*v27;
  minus_Q_33 = N_12*v29;
  QC0_11 = C0_13*N0_13 + (C0_11*N0_11 + C0_12*N0_12);
  QC_11 = C_13*N_13 + (C_11*N_11 + C_12*N_12);
  QC0_12 = C0_23*N0_13 + (C0_12*N0_11 + C0_22*N0_12);
  QC_12 = C_23*N_13 + (C_12*N_11 + C_22*N_12);
  QC0_13 = C0_33*N0_13 + (C0_13*N0_11 + C0_23*N0_12);
  QC_13 = C_33*N_13 + (C_13*N_11 + C_23*N_12);
  QC0_21 = C0_11*Q0_21 - C0_12*minus_Q0_22 - C0_13*minus_Q0_23;
  QC_21 = C_11*Q_21 - C_12*minus_Q_22 - C_13*minus_Q_23;
  QC0_22 = C0_12*Q0_21 - C0_22*minus_Q0_22 - C0_23*minus_Q0_23;
  QC_22 = C_12*Q_21 - C_22*minus_Q_22 - C_23*minus_Q_23;
  QC0_23 = C0_13*Q0_21 - C0_23*minus_Q0_22 - C0_33*minus_Q0_23;
  QC_23 = C_13*Q_21 - C_23*minus_Q_22 - C_33*minus_Q_23;
  QC0_31 = C0_12*Q0_32 - C0_11*minus_Q0_22 - C0_13*minus_Q0_33;
  QC_31 = C_12*Q_32 - C_11*minus_Q_22 - C_13*minus_Q_33;
  QC0_32 = C0_22*Q0_32 - C0_12*minus_Q0_22 - C0_23*minus_Q0_33;
  QC_32 = C_22*Q_32 - C_12*minus_Q_22 - C_23*minus_Q_33;
  QC0_33 = C0_23*Q0_32 - C0_13*minus_Q0_22 - C0_33*minus_Q0_33;
  QC_33 = C_23*Q_32 - C_13*minus_Q_22 - C_33*minus_Q_33;
  QC0Q_11 = N0_13*QC0_13 + (N0_11*QC0_11 + N0_12*QC0_12);
  QCQ_11 = N_13*QC_13 + (N_11*QC_11 + N_12*QC_12);
  QC0Q_22 = Q0_21*QC0_21 - minus_Q0_22*QC0_22 - minus_Q0_23*QC0_23;
  QCQ_22 = Q_21*QC_21 - minus_Q_22*QC_22 - minus_Q_23*QC_23;
  QC0Q_33 = Q0_32*QC0_32 - minus_Q0_22*QC0_31 - minus_Q0_33*QC0_33;
  QCQ_33 = Q_32*QC_32 - minus_Q_22*QC_31 - minus_Q_33*QC_33;
  QC0Q_23 = Q0_32*QC0_22 - minus_Q0_22*QC0_21 - minus_Q0_33*QC0_23;
  QCQ_23 = Q_32*QC_22 - minus_Q_22*QC_21 - minus_Q_33*QC_23;
  v31 = 0.5*(QC0Q_33 - QC0Q_22) + copysign(sqrt(0.5*(QC0Q_33 - QC0Q_22)*(0.5*(QC0Q_33 - QC0Q_22)) +
      QC0Q_23*QC0Q_23 + LEAST_GAP2), 0.5*(QC0Q_33 - QC0Q_22));
  tan_turn0 = QC0Q_23*(1/v31);
  v32 = 0.5*(QCQ_33 - QCQ_22) + copysign(sqrt(LEAST_GAP2 + (0.5*(QCQ_33 - QCQ_22)*(0.5*(QCQ_33 -
      QCQ_22)) + QCQ_23*QCQ_23)), 0.5*(QCQ_33 - QCQ_22));
  tan_turn = QCQ_23*(1/v32);
  cos_turn0 = 1/sqrt(1 + tan_turn0*tan_turn0);
  cos_turn = 1/sqrt(1 + tan_turn*tan_turn);
  eigen0_2 = QC0Q_22 - QC0Q_23*tan_turn0;
  eigen_2 = QCQ_22 - QCQ_23*tan_turn;
  eigen0_3 = QC0Q_33 + QC0Q_23*tan_turn0;
  eigen_3 = QCQ_33 + QCQ_23*tan_turn;
  N0_21 = cos_turn0*(Q0_21 + minus_Q0_22*tan_turn0);
  N_21 = cos_turn*(Q_21 + minus_Q_22*tan_turn);
  minus_N0_22 = cos_turn0*(minus_Q0_22 + Q0_32*tan_turn0);
  minus_N_22 = cos_turn*(minus_Q_22 + Q_32*tan_turn);
  N0_23 = cos_turn0*(minus_Q0_33*tan_turn0 - minus_Q0_23);
  N_23 = cos_turn*(minus_Q_33*tan_turn - minus_Q_23);
  N0_31 = cos_turn0*(Q0_21*tan_turn0 - minus_Q0_22);
  N_31 = cos_turn*(Q_21*tan_turn - minus_Q_22);
  N0_32 = cos_turn0*(Q0_32 - minus_Q0_22*tan_turn0);
  N_32 = cos_turn*(Q_32 - minus_Q_22*tan_turn);
  minus_N0_33 = cos_turn0*(minus_Q0_33 + minus_Q0_23*tan_turn0);
  minus_N_33 = cos_turn*(minus_Q_33 + minus_Q_23*tan_turn);
  FN_11 = f1[AT13]*N_13 + (f1[AT11]*N_11 + f1[AT12]*N_12);
  FN_12 = f1[AT13]*N_23 + (f1[AT11]*N_21 - f1[AT12]*minus_N_22);
  FN_13 = f1[AT11]*N_31 + f1[AT12]*N_32 - f1[AT13]*minus_N_33;
  FN_21 = f1[AT23]*N_13 + (f1[AT21]*N_11 + f1[AT22]*N_12);
  FN_22 = f1[AT23]*N_23 + (f1[AT21]*N_21 - f1[AT22]*minus_N_22);
  FN_23 = f1[AT21]*N_31 + f1[AT22]*N_32 - f1[AT23]*minus_N_33;
  FN_31 = f1[AT33]*N_13 + (f1[AT31]*N_11 + f1[AT32]*N_12);
  FN_32 = f1[AT33]*N_23 + (f1[AT31]*N_21 - f1[AT32]*minus_N_22);
  FN_33 = f1[AT31]*N_31 + f1[AT32]*N_32 - f1[AT33]*minus_N_33;
  // Weights of N3: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = w1 = g dt m/2. For a small x, by
  // series
  x_N3 = rate_N3*dt;
  if (x_N3 < SMALL_X) {
    v33 = x_N3*x_N3*(x_N3*x_N3);
    v34 = 0.5 - SIXTH*x_N3 + (1.0/24 - 1.0/120*x_N3)*(x_N3*x_N3) + (1.0/720 - 1.0/5040*x_N3 +
        (1.0/40320 - 1.0/362880*x_N3)*(x_N3*x_N3))*v33;
    series_N3 = v34 + 1.0/3628800*(v33*v33);
    m_N3 = 1 - x_N3*series_N3;
    e_N3 = 1 - x_N3*m_N3;
    early_N3 = 0.5*m_N3;
  } else {
    v35 = x_N3 < LARGEST_X ? x_N3 : LARGEST_X;
    e_N3 = exp(-v35);
    m_N3_v2 = 1/(NEAR_ZERO + x_N3)*(1 - e_N3);
    early_N3 = 0.5*m_N3_v2;
  }
  w0_N3 = x_N3*early_N3;
  // The powers C0p1, C0p2, ... of C0: each has the eigenvalues exp(a ln eigenvalue)
  ln_eigen0_1 = log(QC0Q_11);
  ln_eigen0_2 = log(eigen0_2);
  ln_eigen0_3 = log(eigen0_3);
  eigen_C0p1_1 = exp(-alpha_N3*ln_eigen0_1);
  eigen_C0p1_2 = exp(-alpha_N3*ln_eigen0_2);
  eigen_C0p1_3 = exp(-alpha_N3*ln_eigen0_3);
  C0p1_11 = eigen_C0p1_3*(N0_31*N0_31) + (N0_11*N0_11*eigen_C0p1_1 + eigen_C0p1_2*(N0_21*N0_21));
  C0p1_22 = eigen_C0p1_3*(N0_32*N0_32) + (N0_12*N0_12*eigen_C0p1_1 +
      eigen_C0p1_2*(minus_N0_22*minus_N0_22));
  C0p1_33 = eigen_C0p1_3*(minus_N0_33*minus_N0_33) + (eigen_C0p1_1*(N0_13*N0_13) +
      eigen_C0p1_2*(N0_23*N0_23));
  C0p1_12 = eigen_C0p1_3*(N0_31*N0_32) + (N0_11*N0_12*eigen_C0p1_1 -
      eigen_C0p1_2*(N0_21*minus_N0_22));
  C0p1_13 = eigen_C0p1_1*(N0_11*N0_13) + eigen_C0p1_2*(N0_21*N0_23) -
      eigen_C0p1_3*(N0_31*minus_N0_33);
  C0p1_23 = eigen_C0p1_1*(N0_12*N0_13) - eigen_C0p1_2*(minus_N0_22*N0_23) -
      eigen_C0p1_3*(N0_32*minus_N0_33);
  // The powers Cp1, Cp2, ... of C: each has the eigenvalues exp(a ln eigenvalue)
  ln_eigen_1 = log(QCQ_11);
  ln_eigen_2 = log(eigen_2);
  ln_eigen_3 = log(eigen_3);
  eigen_Cp1_1 = exp(alpha_N3*ln_eigen_1);
  eigen_Cp1_2 = exp(alpha_N3*ln_eigen_2);
  eigen_Cp1_3 = exp(alpha_N3*ln_eigen_3);
  eigen_Cp2_1 = exp(alpha_N1*ln_eigen_1);
  eigen_Cp2_2 = exp(alpha_N1*ln_eigen_2);
  eigen_Cp2_3 = exp(alpha_N1*ln_eigen_3);
  trCp2 = eigen_Cp2_3 + (eigen_Cp2_1 + eigen_Cp2_2);
  eigen_Cp3_1 = exp(alpha_N2*ln_eigen_1);
  eigen_Cp3_2 = exp(alpha_N2*ln_eigen_2);
  eigen_Cp3_3 = exp(alpha_N2*ln_eigen_3);
  trCp3 = eigen_Cp3_3 + (eigen_Cp3_1 + eigen_Cp3_2);
  Cp1_11 = eigen_Cp1_3*(N_31*N_31) + (N_11*N_11*eigen_Cp1_1 + eigen_Cp1_2*(N_21*N_21));
  Cp1_22 = eigen_Cp1_3*(N_32*N_32) + (N_12*N_12*eigen_Cp1_1 + eigen_Cp1_2*(minus_N_22*minus_N_22));
  Cp1_33 = eigen_Cp1_3*(minus_N_33*minus_N_33) + (eigen_Cp1_1*(N_13*N_13) +
      eigen_Cp1_2*(N_23*N_23));
  Cp1_12 = eigen_Cp1_3*(N_31*N_32) + (N_11*N_12*eigen_Cp1_1 - eigen_Cp1_2*(N_21*minus_N_22));
  Cp1_13 = eigen_Cp1_1*(N_11*N_13) + eigen_Cp1_2*(N_21*N_23) - eigen_Cp1_3*(N_31*minus_N_33);
  Cp1_23 = eigen_Cp1_1*(N_12*N_13) - eigen_Cp1_2*(minus_N_22*N_23) - eigen_Cp1_3*(N_32*minus_N_33);
  twice_Cp1_12 = 2*Cp1_12;
  twice_Cp1_13 = 2*Cp1_13;
  twice_Cp1_23 = 2*Cp1_23;
  // History of N3: H = e (stored + unit) + born A, where A is taken at the start of the step, unit
  // is A when undeformed, and born = w0 + e w1 with the w1 of the step before. Components run as in
  // the state
  born_N3 = w0_N3 + state[N3_NEWEST]*e_N3;
  born_H1_N3 = J0*born_N3;
  A1_N3[0] = C0p1_11, A1_N3[1] = C0p1_22, A1_N3[2] = C0p1_33, A1_N3[3] = C0p1_12, A1_N3[4] =
      C0p1_13, A1_N3[5] = C0p1_23;
  for (int p = 0; p < 6; p++) {
    H1_N3[p] = e_N3*(state[p] + unit_H1_N3[p]) + born_H1_N3*A1_N3[p];
  }
  born_H2_N3 = J0_2_alpha_beta_p_1*born_N3;
  H2_N3 = born_H2_N3 + e_N3*(1 + state[6]);
  v36 = 1/alpha_N3;
  born_REST_N3 = (mu_N3*(J0*boxcoxJ0_2_alpha_beta) - J0*(1.5*(mu_N3*v36)))*born_N3;
  REST_N3 = born_REST_N3 + e_N3*(state[7] - 1.5*(mu_N3*v36));
  // Permanent networks: the invariants, the energy W, and its derivatives by the traces of the
  // powers of C
  trC_N1_less_3 = trCp2 - 3;
  v37 = 1/alpha_N1;
  W_N1 = 0.5*mu_N1*(trC_N1_less_3*v37) - mu_N1*boxcoxJ_m2_alpha_beta_v2;
  trC_N2_less_3 = trCp3 - 3;
  v38 = 1/alpha_N2;
  W_N2 = 0.5*mu_N2*(trC_N2_less_3*v38) - mu_N2*boxcoxJ_m2_alpha_beta_v3;
  W = W_N1 + W_N2;
  // Contractions: the energy of a term is its coefficient c, times a function of J, times H
  // contracted with a power of C on each pair of indices. HC is H : C, HCC is HC : C, and so on;
  // those with one or two pairs left give the first and second derivatives
  H1Cp1_N3 = H1_N3[4]*twice_Cp1_13 + H1_N3[5]*twice_Cp1_23 + (H1_N3[0]*Cp1_11 + H1_N3[1]*Cp1_22 +
      (H1_N3[2]*Cp1_33 + H1_N3[3]*twice_Cp1_12));
  // Cauchy stress: sigma = B S B^T + mean I. For a function of the eigenvalues, S = 2/J dW/dC in
  // the axes N of C, and B = F N. mean = 1/J dW/dL, with L = ln J
  c_H1_N3 = 0.5*(mu_N3*v36);
  two_over_J = 2*J_m1;
  Sfactor_H1_N3 = c_H1_N3*two_over_J;
  S_11 = H1_N3[0]*Sfactor_H1_N3;
  S_22 = H1_N3[1]*Sfactor_H1_N3;
  S_33 = H1_N3[2]*Sfactor_H1_N3;
  S_12 = H1_N3[3]*Sfactor_H1_N3;
  S_13 = H1_N3[4]*Sfactor_H1_N3;
  S_23 = H1_N3[5]*Sfactor_H1_N3;
  NS_11 = N_13*S_13 + (N_11*S_11 + N_12*S_12);
  NS_12 = N_13*S_23 + (N_11*S_12 + N_12*S_22);
  NS_13 = N_13*S_33 + (N_11*S_13 + N_12*S_23);
  NS_21 = N_23*S_13 + (N_21*S_11 - minus_N_22*S_12);
  NS_22 = N_23*S_23 + (N_21*S_12 - minus_N_22*S_22);
  NS_23 = N_23*S_33 + (N_21*S_13 - minus_N_22*S_23);
  NS_31 = N_31*S_11 + N_32*S_12 - minus_N_33*S_13;
  NS_32 = N_31*S_12 + N_32*S_22 - minus_N_33*S_23;
  NS_33 = N_31*S_13 + N_32*S_23 - minus_N_33*S_33;
  NSN_11 = N_13*NS_13 + (N_11*NS_11 + N_12*NS_12);
  NSN_22 = N_23*NS_23 + (N_21*NS_21 - minus_N_22*NS_22);
  NSN_33 = N_31*NS_31 + N_32*NS_32 - minus_N_33*NS_33;
  NSN_12 = N_23*NS_13 + (N_21*NS_11 - minus_N_22*NS_12);
  NSN_13 = N_31*NS_11 + N_32*NS_12 - minus_N_33*NS_13;
  NSN_23 = N_31*NS_21 + N_32*NS_22 - minus_N_33*NS_23;
  inverse_eigen_1 = 1/QCQ_11;
  first_Cp1_11 = inverse_eigen_1*(alpha_N3*eigen_Cp1_1);
  dW_N1_dtrCp2 = v37*(0.5*mu_N1);
  Sfactor_trCp2 = dW_N1_dtrCp2*two_over_J;
  first_Cp2_11 = alpha_N1*eigen_Cp2_1*inverse_eigen_1;
  dW_N2_dtrCp3 = v38*(0.5*mu_N2);
  Sfactor_trCp3 = two_over_J*dW_N2_dtrCp3;
  first_Cp3_11 = inverse_eigen_1*(alpha_N2*eigen_Cp3_1);
  S_11_v2 = NSN_11*first_Cp1_11 + (Sfactor_trCp2*first_Cp2_11 + Sfactor_trCp3*first_Cp3_11);
  inverse_eigen_2 = 1/eigen_2;
  first_Cp1_22 = inverse_eigen_2*(alpha_N3*eigen_Cp1_2);
  first_Cp2_22 = inverse_eigen_2*(alpha_N1*eigen_Cp2_2);
  first_Cp3_22 = inverse_eigen_2*(alpha_N2*eigen_Cp3_2);
  S_22_v2 = NSN_22*first_Cp1_22 + (Sfactor_trCp2*first_Cp2_22 + Sfactor_trCp3*first_Cp3_22);
  inverse_eigen_3 = 1/eigen_3;
  first_Cp1_33 = inverse_eigen_3*(alpha_N3*eigen_Cp1_3);
  first_Cp2_33 = inverse_eigen_3*(alpha_N1*eigen_Cp2_3);
  first_Cp3_33 = inverse_eigen_3*(alpha_N2*eigen_Cp3_3);
  S_33_v2 = NSN_33*first_Cp1_33 + (Sfactor_trCp2*first_Cp2_33 + Sfactor_trCp3*first_Cp3_33);
  gap_12 = QCQ_11 - eigen_2;
  relative_gap_12 = gap_12*inverse_eigen_2;
  distance_Cp1_12 = fabs(relative_gap_12)*(1 + fabs(alpha_N3));
  gap_13 = QCQ_11 - eigen_3;
  relative_gap_13 = gap_13*inverse_eigen_3;
  distance_Cp1_13 = fabs(relative_gap_13)*(1 + fabs(alpha_N3));
  v39 = distance_Cp1_12 < distance_Cp1_13 ? distance_Cp1_12 : distance_Cp1_13;
  gap_23 = eigen_2 - eigen_3;
  relative_gap_23 = inverse_eigen_3*gap_23;
  distance_Cp1_23 = fabs(relative_gap_23)*(1 + fabs(alpha_N3));
  least_distance_Cp1 = v39 < distance_Cp1_23 ? v39 : distance_Cp1_23;
  binomial_Cp1_2 = alpha_N3*(0.5*(alpha_N3 - 1));
  inverse_gap_12 = 1/(gap_12 + copysign(NEAR_ZERO, gap_12));
  inverse_gap_13 = 1/(gap_13 + copysign(NEAR_ZERO, gap_13));
  inverse_gap_23 = 1/(gap_23 + copysign(NEAR_ZERO, gap_23));
  over_square_Cp1_1 = inverse_eigen_1*(eigen_Cp1_1*inverse_eigen_1);
  gap_21 = eigen_2 - QCQ_11;
  inverse_gap_21 = 1/(gap_21 + copysign(NEAR_ZERO, gap_21));
  gap_31 = eigen_3 - QCQ_11;
  inverse_gap_31 = 1/(gap_31 + copysign(NEAR_ZERO, gap_31));
  over_square_Cp1_2 = inverse_eigen_2*(eigen_Cp1_2*inverse_eigen_2);
  gap_32 = eigen_3 - eigen_2;
  over_square_Cp1_3 = inverse_eigen_3*(eigen_Cp1_3*inverse_eigen_3);
  inverse_gap_32 = 1/(gap_32 + copysign(NEAR_ZERO, gap_32));
  if (least_distance_Cp1 < NEAR_EQUAL) {
    binomial_Cp1_3 = binomial_Cp1_2*(THIRD*(alpha_N3 - 2));
    binomial_Cp1_4 = binomial_Cp1_3*(0.25*(alpha_N3 - 3));
    binomial_Cp1_5 = binomial_Cp1_4*(0.2*(alpha_N3 - 4));
    binomial_Cp1_6 = binomial_Cp1_5*(SIXTH*(alpha_N3 - 5));
    binomial_Cp1_7 = binomial_Cp1_6*(1.0/7*(alpha_N3 - 6));
    binomial_Cp1_8 = binomial_Cp1_7*(0.125*(alpha_N3 - 7));
    binomial_Cp1_9 = binomial_Cp1_8*(1.0/9*(alpha_N3 - 8));
    binomial_Cp1_10 = binomial_Cp1_9*(0.1*(alpha_N3 - 9));
    binomial_Cp1_11 = binomial_Cp1_10*(1.0/11*(alpha_N3 - 10));
    series1_Cp1_12 = binomial_Cp1_10 + relative_gap_12*binomial_Cp1_11;
    series2_Cp1_12 = binomial_Cp1_9 + relative_gap_12*series1_Cp1_12;
    series3_Cp1_12 = binomial_Cp1_8 + relative_gap_12*series2_Cp1_12;
    series4_Cp1_12 = binomial_Cp1_7 + relative_gap_12*series3_Cp1_12;
    series5_Cp1_12 = binomial_Cp1_6 + relative_gap_12*series4_Cp1_12;
    series6_Cp1_12 = binomial_Cp1_5 + relative_gap_12*series5_Cp1_12;
    series7_Cp1_12 = binomial_Cp1_4 + relative_gap_12*series6_Cp1_12;
    series8_Cp1_12 = binomial_Cp1_3 + relative_gap_12*series7_Cp1_12;
    series9_Cp1_12 = binomial_Cp1_2 + relative_gap_12*series8_Cp1_12;
    if (distance_Cp1_12 < NEAR_EQUAL) {
      first_Cp1_12 = inverse_eigen_2*(eigen_Cp1_2*(alpha_N3 + relative_gap_12*series9_Cp1_12));
    } else {
      first_Cp1_12 = inverse_gap_12*(eigen_Cp1_1 - eigen_Cp1_2);
    }
    series1_Cp1_13 = binomial_Cp1_10 + relative_gap_13*binomial_Cp1_11;
    series2_Cp1_13 = binomial_Cp1_9 + relative_gap_13*series1_Cp1_13;
    series3_Cp1_13 = binomial_Cp1_8 + relative_gap_13*series2_Cp1_13;
    series4_Cp1_13 = binomial_Cp1_7 + relative_gap_13*series3_Cp1_13;
    series5_Cp1_13 = binomial_Cp1_6 + relative_gap_13*series4_Cp1_13;
    series6_Cp1_13 = binomial_Cp1_5 + relative_gap_13*series5_Cp1_13;
    series7_Cp1_13 = binomial_Cp1_4 + relative_gap_13*series6_Cp1_13;
    series8_Cp1_13 = binomial_Cp1_3 + relative_gap_13*series7_Cp1_13;
    series9_Cp1_13 = binomial_Cp1_2 + relative_gap_13*series8_Cp1_13;
    if (distance_Cp1_13 < NEAR_EQUAL) {
      first_Cp1_13 = inverse_eigen_3*(eigen_Cp1_3*(alpha_N3 + relative_gap_13*series9_Cp1_13));
    } else {
      first_Cp1_13 = inverse_gap_13*(eigen_Cp1_1 - eigen_Cp1_3);
    }
    series1_Cp1_23 = binomial_Cp1_10 + relative_gap_23*binomial_Cp1_11;
    series2_Cp1_23 = binomial_Cp1_9 + relative_gap_23*series1_Cp1_23;
    series3_Cp1_23 = binomial_Cp1_8 + relative_gap_23*series2_Cp1_23;
    series4_Cp1_23 = binomial_Cp1_7 + relative_gap_23*series3_Cp1_23;
    series5_Cp1_23 = binomial_Cp1_6 + relative_gap_23*series4_Cp1_23;
    series6_Cp1_23 = binomial_Cp1_5 + relative_gap_23*series5_Cp1_23;
    series7_Cp1_23 = binomial_Cp1_4 + relative_gap_23*series6_Cp1_23;
    series8_Cp1_23 = binomial_Cp1_3 + relative_gap_23*series7_Cp1_23;
    series9_Cp1_23 = binomial_Cp1_2 + relative_gap_23*series8_Cp1_23;
    if (distance_Cp1_23 < NEAR_EQUAL) {
      first_Cp1_23 = inverse_eigen_3*(eigen_Cp1_3*(alpha_N3 + relative_gap_23*series9_Cp1_23));
    } else {
      first_Cp1_23 = inverse_gap_23*(eigen_Cp1_2 - eigen_Cp1_3);
    }
    if (distance_Cp1_12 < NEAR_EQUAL) {
      relative_gap_21 = inverse_eigen_1*gap_21;
      series1_Cp1_21 = binomial_Cp1_10 + relative_gap_21*binomial_Cp1_11;
      series2_Cp1_21 = binomial_Cp1_9 + relative_gap_21*series1_Cp1_21;
      series3_Cp1_21 = binomial_Cp1_8 + relative_gap_21*series2_Cp1_21;
      series4_Cp1_21 = binomial_Cp1_7 + relative_gap_21*series3_Cp1_21;
      series5_Cp1_21 = binomial_Cp1_6 + relative_gap_21*series4_Cp1_21;
      series6_Cp1_21 = binomial_Cp1_5 + relative_gap_21*series5_Cp1_21;
      series7_Cp1_21 = binomial_Cp1_4 + relative_gap_21*series6_Cp1_21;
      series8_Cp1_21 = binomial_Cp1_3 + relative_gap_21*series7_Cp1_21;
      series9_Cp1_21 = binomial_Cp1_2 + relative_gap_21*series8_Cp1_21;
      second_Cp1_112 = over_square_Cp1_1*series9_Cp1_21;
    } else {
      second_Cp1_112 = inverse_gap_21*(first_Cp1_12 - first_Cp1_11);
    }
    if (distance_Cp1_13 < NEAR_EQUAL) {
      relative_gap_31 = inverse_eigen_1*gap_31;
      series1_Cp1_31 = binomial_Cp1_10 + relative_gap_31*binomial_Cp1_11;
      series2_Cp1_31 = binomial_Cp1_9 + relative_gap_31*series1_Cp1_31;
      series3_Cp1_31 = binomial_Cp1_8 + relative_gap_31*series2_Cp1_31;
      series4_Cp1_31 = binomial_Cp1_7 + relative_gap_31*series3_Cp1_31;
      series5_Cp1_31 = binomial_Cp1_6 + relative_gap_31*series4_Cp1_31;
      series6_Cp1_31 = binomial_Cp1_5 + relative_gap_31*series5_Cp1_31;
      series7_Cp1_31 = binomial_Cp1_4 + relative_gap_31*series6_Cp1_31;
      series8_Cp1_31 = binomial_Cp1_3 + relative_gap_31*series7_Cp1_31;
      series9_Cp1_31 = binomial_Cp1_2 + relative_gap_31*series8_Cp1_31;
      second_Cp1_113 = over_square_Cp1_1*series9_Cp1_31;
    } else {
      second_Cp1_113 = inverse_gap_31*(first_Cp1_13 - first_Cp1_11);
    }
    if (distance_Cp1_12 < NEAR_EQUAL) {
      second_Cp1_122 = series9_Cp1_12*over_square_Cp1_2;
    } else {
      second_Cp1_122 = inverse_gap_12*(first_Cp1_12 - first_Cp1_22);
    }
    relative_gap_32 = inverse_eigen_2*gap_32;
    if (distance_Cp1_12 < NEAR_EQUAL) {
      v40 = relative_gap_32*(series6_Cp1_12 + relative_gap_32*(series5_Cp1_12 +
          relative_gap_32*(series4_Cp1_12 + relative_gap_32*(series3_Cp1_12 +
          relative_gap_32*(series2_Cp1_12 + relative_gap_32*(series1_Cp1_12 +
          relative_gap_32*binomial_Cp1_11))))));
      second_Cp1_123 = over_square_Cp1_2*(series9_Cp1_12 + relative_gap_32*(series8_Cp1_12 +
          relative_gap_32*(series7_Cp1_12 + v40)));
    } else {
      second_Cp1_123 = inverse_gap_12*(first_Cp1_13 - first_Cp1_23);
    }
    if (distance_Cp1_13 < NEAR_EQUAL) {
      second_Cp1_133 = series9_Cp1_13*over_square_Cp1_3;
    } else {
      second_Cp1_133 = inverse_gap_13*(first_Cp1_13 - first_Cp1_33);
    }
    if (distance_Cp1_23 < NEAR_EQUAL) {
      series1_Cp1_32 = binomial_Cp1_10 + relative_gap_32*binomial_Cp1_11;
      series2_Cp1_32 = binomial_Cp1_9 + relative_gap_32*series1_Cp1_32;
      series3_Cp1_32 = binomial_Cp1_8 + relative_gap_32*series2_Cp1_32;
      series4_Cp1_32 = binomial_Cp1_7 + relative_gap_32*series3_Cp1_32;
      series5_Cp1_32 = binomial_Cp1_6 + relative_gap_32*series4_Cp1_32;
      series6_Cp1_32 = binomial_Cp1_5 + relative_gap_32*series5_Cp1_32;
      series7_Cp1_32 = binomial_Cp1_4 + relative_gap_32*series6_Cp1_32;
      series8_Cp1_32 = binomial_Cp1_3 + relative_gap_32*series7_Cp1_32;
      series9_Cp1_32 = binomial_Cp1_2 + relative_gap_32*series8_Cp1_32;
      second_Cp1_223 = over_square_Cp1_2*series9_Cp1_32;
    } else {
      second_Cp1_223 = inverse_gap_32*(first_Cp1_23 - first_Cp1_22);
    }
    if (distance_Cp1_23 < NEAR_EQUAL) {
      second_Cp1_233 = series9_Cp1_23*over_square_Cp1_3;
    } else {
      second_Cp1_233 = inverse_gap_23*(first_Cp1_23 - first_Cp1_33);
    }
  } else {
    first_Cp1_12 = inverse_gap_12*(eigen_Cp1_1 - eigen_Cp1_2);
    first_Cp1_13 = inverse_gap_13*(eigen_Cp1_1 - eigen_Cp1_3);
    first_Cp1_23 = inverse_gap_23*(eigen_Cp1_2 - eigen_Cp1_3);
    second_Cp1_112 = inverse_gap_21*(inverse_gap_12*(eigen_Cp1_1 - eigen_Cp1_2) - first_Cp1_11);
    second_Cp1_113 = inverse_gap_31*(inverse_gap_13*(eigen_Cp1_1 - eigen_Cp1_3) - first_Cp1_11);
    second_Cp1_122 = inverse_gap_12*(inverse_gap_12*(eigen_Cp1_1 - eigen_Cp1_2) - first_Cp1_22);
    second_Cp1_123 = inverse_gap_12*(inverse_gap_13*(eigen_Cp1_1 - eigen_Cp1_3) -
        inverse_gap_23*(eigen_Cp1_2 - eigen_Cp1_3));
    second_Cp1_133 = inverse_gap_13*(inverse_gap_13*(eigen_Cp1_1 - eigen_Cp1_3) - first_Cp1_33);
    second_Cp1_223 = inverse_gap_32*(inverse_gap_23*(eigen_Cp1_2 - eigen_Cp1_3) - first_Cp1_22);
    second_Cp1_233 = inverse_gap_23*(inverse_gap_23*(eigen_Cp1_2 - eigen_Cp1_3) - first_Cp1_33);
  }
  S_12_v2 = NSN_12*first_Cp1_12;
  S_13_v2 = NSN_13*first_Cp1_13;
  S_23_v2 = NSN_23*first_Cp1_23;
  BS_11 = FN_13*S_13_v2 + (FN_11*S_11_v2 + FN_12*S_12_v2);
  BS_12 = FN_13*S_23_v2 + (FN_11*S_12_v2 + FN_12*S_22_v2);
  BS_13 = FN_13*S_33_v2 + (FN_11*S_13_v2 + FN_12*S_23_v2);
  BS_21 = FN_23*S_13_v2 + (FN_21*S_11_v2 + FN_22*S_12_v2);
  BS_22 = FN_23*S_23_v2 + (FN_21*S_12_v2 + FN_22*S_22_v2);
  BS_23 = FN_23*S_33_v2 + (FN_21*S_13_v2 + FN_22*S_23_v2);
  BS_31 = FN_33*S_13_v2 + (FN_31*S_11_v2 + FN_32*S_12_v2);
  BS_32 = FN_33*S_23_v2 + (FN_31*S_12_v2 + FN_32*S_22_v2);
  BS_33 = FN_33*S_33_v2 + (FN_31*S_13_v2 + FN_32*S_23_v2);
  BSB_11 = FN_13*BS_13 + (FN_11*BS_11 + FN_12*BS_12);
  BSB_22 = FN_23*BS_23 + (FN_21*BS_21 + FN_22*BS_22);
  BSB_33 = FN_33*BS_33 + (FN_31*BS_31 + FN_32*BS_32);
  BSB_12 = FN_23*BS_13 + (FN_21*BS_11 + FN_22*BS_12);
  BSB_13 = FN_33*BS_13 + (FN_31*BS_11 + FN_32*BS_12);
  BSB_23 = FN_33*BS_23 + (FN_31*BS_21 + FN_32*BS_22);
  minus_dW_N1_dlnJ = mu_N1*J_m2_alpha_beta_v2;
  minus_dW_N2_dlnJ = mu_N2*J_m2_alpha_beta_v3;
  minus_mean = J_m1*(H2_N3*(mu_N3*J_m2_alpha_beta) + (minus_dW_N1_dlnJ + minus_dW_N2_dlnJ));
  sigma_11 = BSB_11 - minus_mean;
  sigma_22 = BSB_22 - minus_mean;
  sigma_33 = BSB_33 - minus_mean;
  // Energy and dissipation: a branch loses the fraction tanh(x/2) of the sum of its energies at
  // both ends
  energy_N3 = REST_N3 + (c_H1_N3*H1Cp1_N3 - boxcoxJ_m2_alpha_beta*(mu_N3*H2_N3));
  energy[0] = W + energy_N3;
  dissipated_fraction_N3 = x_N3*(early_N3 + early_N3)*(1/(1 + e_N3));
  dissipation[0] = dissipated_fraction_N3*(energy_N3 + state[N3_ENERGY]);
  // A sum is finite only if each of its terms is
  if (!(fabs(w0_N3 + (sigma_11 + sigma_22 + (BSB_12 + sigma_33) + (BSB_13 + BSB_23 + (dissipation[0]
      + energy[0])))) < NEAR_OVERFLOW)) return STATUS_NOT_FINITE;
  // Rounding: the largest terms of H : b, times the state's precision, stay small beside stress
  // plus modulus
  size_H1_N3 = fabs(c_H1_N3);
  stress_and_modulus = 2*fabs(alpha_N3)*size_H1_N3 + J*(fabs(BSB_13) + fabs(BSB_23) +
      (fabs(sigma_11) + fabs(sigma_22) + (fabs(sigma_33) + fabs(BSB_12))));
  largest_H1_N3 = fabs(Cp1_33*(size_H1_N3 + H1_N3[2]*size_H1_N3) + (Cp1_11*(size_H1_N3 +
      H1_N3[0]*size_H1_N3) + Cp1_22*(size_H1_N3 + H1_N3[1]*size_H1_N3)));
  if (!(stress_and_modulus*ROUNDING_LIMIT - 2*fabs(alpha_N3)*largest_H1_N3*rounding >= 0)) return
      STATUS_PRECISION;
  if (want_tangent != 0) {
    // Accuracy: the error of the stress, from the strain of the step and from the change of the
    // rates within it, over the stress. From that, the factor by which the step could grow
    if (SHORT_STEP < x_N3 + w0_N3) {
      change_C_33 = C_33 - C0_33;
      cof0_31 = f0[AT12]*f0[AT23] - f0[AT13]*f0[AT22];
      cof0_21 = f0[AT13]*f0[AT32] - f0[AT12]*f0[AT33];
      adjC0[0] = cof0_31*cof0_31 + (cof0_11*cof0_11 + cof0_21*cof0_21);
      cof0_32 = f0[AT13]*f0[AT21] - f0[AT11]*f0[AT23];
      cof0_22 = f0[AT11]*f0[AT33] - f0[AT13]*f0[AT31];
      adjC0[1] = cof0_32*cof0_32 + (cof0_12*cof0_12 + cof0_22*cof0_22);
      cof0_33 = f0[AT11]*f0[AT22] - f0[AT12]*f0[AT21];
      cof0_23 = f0[AT12]*f0[AT31] - f0[AT11]*f0[AT32];
      adjC0[2] = cof0_33*cof0_33 + (cof0_13*cof0_13 + cof0_23*cof0_23);
      adjC0[3] = cof0_31*cof0_32 + (cof0_11*cof0_12 + cof0_21*cof0_22);
      adjC0[4] = cof0_31*cof0_33 + (cof0_11*cof0_13 + cof0_21*cof0_23);
      adjC0[5] = cof0_32*cof0_33 + (cof0_12*cof0_13 + cof0_22*cof0_23);
      change_C_11 = C_11 - C0_11;
      change_C_22 = C_22 - C0_22;
      change_C_23 = C_23 - C0_23;
      change_C_12 = C_12 - C0_12;
      change_C_13 = C_13 - C0_13;
      v41 = 1/(J0*J0);
      trace_step = (change_C_33*adjC0[2] + (change_C_11*adjC0[0] + change_C_22*adjC0[1]) +
          2*(change_C_23*adjC0[5] + (change_C_12*adjC0[3] + change_C_13*adjC0[4])))*v41;
      v42 = C0_33*(change_C_11*change_C_22 - change_C_12*change_C_12) +
          (C0_11*(change_C_22*change_C_33 - change_C_23*change_C_23) +
          C0_22*(change_C_11*change_C_33 - change_C_13*change_C_13));
      v43 = C0_23*(change_C_12*change_C_13 - change_C_11*change_C_23) +
          (C0_12*(change_C_13*change_C_23 - change_C_33*change_C_12) +
          C0_13*(change_C_12*change_C_23 - change_C_22*change_C_13));
      I2_step = v41*(v42 + 2*v43);
      shear_step = sqrt(fabs(SIXTH*(trace_step*trace_step) - 0.5*I2_step));
      v44 = w0_N3*(SIXTH + 5.0/6*dissipated_fraction_N3);
      lag_N3 = shear_step*v44;
      shear_N3 = 0.5*mu_N3*(v36*(2*(alpha_N3*alpha_N3)));
      error_N3 = lag_N3*(2*fabs(shear_N3));
      v45 = THIRD*(sigma_33 + (sigma_11 + sigma_22));
      v46 = (sigma_33 - v45)*(sigma_33 - v45) + ((sigma_11 - v45)*(sigma_11 - v45) + (sigma_22 -
          v45)*(sigma_22 - v45)) + 2*(BSB_23*BSB_23 + (BSB_12*BSB_12 + BSB_13*BSB_13));
      J0_m1 = 1/J0;
      dilatation = fabs(J*J0_m1 - 1);
      if (-SMALL_SQUARE < 0) {
        v47 = -alpha_N3*beta_N3;
      } else {
        v47 = -2e+100*(alpha_N3*beta_N3);
      }
      bulk_N3 = 0.5*mu_N3*(v36*(3*(2.0/3*alpha_N3*(2.0/3*alpha_N3)))) - mu_N3*(v47 + v47);
      if (-SMALL_SQUARE < 0) {
        v48 = -alpha_N1*beta_N1;
      } else {
        v48 = -2e+100*(alpha_N1*beta_N1);
      }
      bulk_N1 = 0.5*mu_N1*(v37*(3*(2.0/3*alpha_N1*(2.0/3*alpha_N1)))) - mu_N1*(v48 + v48);
      if (-SMALL_SQUARE < 0) {
        v49 = -alpha_N2*beta_N2;
      } else {
        v49 = -2e+100*(alpha_N2*beta_N2);
      }
      bulk_N2 = 0.5*mu_N2*(v38*(3*(2.0/3*alpha_N2*(2.0/3*alpha_N2)))) - mu_N2*(v49 + v49);
      step_bulk = fabs(bulk_N3*(e_N3 + w0_N3 + LEAST_SHARE)) + (fabs(bulk_N1) + fabs(bulk_N2));
      shear_N1 = 0.5*mu_N1*(v37*(2*(alpha_N1*alpha_N1)));
      shear_N2 = 0.5*mu_N2*(v38*(2*(alpha_N2*alpha_N2)));
      step_shear = fabs(shear_N3*(e_N3 + w0_N3 + LEAST_SHARE)) + (fabs(shear_N1) + fabs(shear_N2));
      stress_size = NEAR_ZERO + (sqrt(v46) + dilatation*step_bulk + step_shear*(2*LEAST_STRAIN));
      error = error_N3*(1/stress_size) + fabs(bulk_N3)*(dilatation*v44)*(1/(stress_size +
          THIRD*fabs(sigma_33 + (sigma_11 + sigma_22))));
      dt_ratio[0] = GROSS_ERROR*(1/(error + 1/LARGEST_RATIO*GROSS_ERROR));
    } else {
      dt_ratio[0] = LARGEST_RATIO;
    }
    // Tangent, from the curvature of the powers of C: R, by Daleckii and Krein's formula in the
    // axes N. It is pushed forward to Q R Q^T. Q is the 6 by 6 matrix that takes T to B T B^T, and
    // Q_12 is its column 12
    Q_11[0] = FN_11*FN_11;
    Q_11[1] = FN_21*FN_21;
    Q_11[2] = FN_31*FN_31;
    Q_11[3] = FN_11*FN_21;
    Q_11[4] = FN_11*FN_31;
    Q_11[5] = FN_21*FN_31;
    Q_22[0] = FN_12*FN_12;
    Q_22[1] = FN_22*FN_22;
    Q_22[2] = FN_32*FN_32;
    Q_22[3] = FN_12*FN_22;
    Q_22[4] = FN_12*FN_32;
    Q_22[5] = FN_22*FN_32;
    Q_33[0] = FN_13*FN_13;
    Q_33[1] = FN_23*FN_23;
    Q_33[2] = FN_33*FN_33;
    Q_33[3] = FN_13*FN_23;
    Q_33[4] = FN_13*FN_33;
    Q_33[5] = FN_23*FN_33;
    Q_12[0] = 2*(FN_11*FN_12);
    Q_12[1] = 2*(FN_21*FN_22);
    Q_12[2] = 2*(FN_31*FN_32);
    Q_12[3] = FN_11*FN_22 + FN_12*FN_21;
    Q_12[4] = FN_11*FN_32 + FN_12*FN_31;
    Q_12[5] = FN_21*FN_32 + FN_22*FN_31;
    Q_13[0] = 2*(FN_11*FN_13);
    Q_13[1] = 2*(FN_21*FN_23);
    Q_13[2] = 2*(FN_31*FN_33);
    Q_13[3] = FN_11*FN_23 + FN_13*FN_21;
    Q_13[4] = FN_11*FN_33 + FN_13*FN_31;
    Q_13[5] = FN_21*FN_33 + FN_23*FN_31;
    Q_23[0] = 2*(FN_12*FN_13);
    Q_23[1] = 2*(FN_22*FN_23);
    Q_23[2] = 2*(FN_32*FN_33);
    Q_23[3] = FN_12*FN_23 + FN_13*FN_22;
    Q_23[4] = FN_12*FN_33 + FN_13*FN_32;
    Q_23[5] = FN_22*FN_33 + FN_23*FN_32;
    second_Cp1_111 = binomial_Cp1_2*over_square_Cp1_1;
    binomial_slope_Cp2_1 = alpha_N1 - 1;
    first_slope_Cp2_11 = inverse_eigen_1*(first_Cp2_11*binomial_slope_Cp2_1);
    binomial_slope_Cp3_1 = alpha_N2 - 1;
    first_slope_Cp3_11 = inverse_eigen_1*(first_Cp3_11*binomial_slope_Cp3_1);
    R_11_11 = 4*(NSN_11*second_Cp1_111) + (2*(Sfactor_trCp2*first_slope_Cp2_11) +
        2*(Sfactor_trCp3*first_slope_Cp3_11));
    R_11_12 = 2*(NSN_12*second_Cp1_112);
    R_11_13 = 2*(NSN_13*second_Cp1_113);
    second_Cp1_222 = binomial_Cp1_2*over_square_Cp1_2;
    first_slope_Cp2_22 = inverse_eigen_2*(binomial_slope_Cp2_1*first_Cp2_22);
    first_slope_Cp3_22 = inverse_eigen_2*(binomial_slope_Cp3_1*first_Cp3_22);
    R_22_22 = 4*(NSN_22*second_Cp1_222) + (2*(Sfactor_trCp2*first_slope_Cp2_22) +
        2*(Sfactor_trCp3*first_slope_Cp3_22));
    R_22_12 = 2*(NSN_12*second_Cp1_122);
    R_22_23 = 2*(NSN_23*second_Cp1_223);
    second_Cp1_333 = binomial_Cp1_2*over_square_Cp1_3;
    first_slope_Cp2_33 = inverse_eigen_3*(binomial_slope_Cp2_1*first_Cp2_33);
    first_slope_Cp3_33 = inverse_eigen_3*(binomial_slope_Cp3_1*first_Cp3_33);
    R_33_33 = 4*(NSN_33*second_Cp1_333) + (2*(Sfactor_trCp2*first_slope_Cp2_33) +
        2*(Sfactor_trCp3*first_slope_Cp3_33));
    R_33_13 = 2*(NSN_13*second_Cp1_133);
    R_33_23 = 2*(NSN_23*second_Cp1_233);
    distance_slope_Cp2_12 = fabs(relative_gap_12)*(1 + fabs(binomial_slope_Cp2_1));
    distance_slope_Cp2_13 = fabs(relative_gap_13)*(1 + fabs(binomial_slope_Cp2_1));
    v51 = distance_slope_Cp2_12 < distance_slope_Cp2_13 ? distance_slope_Cp2_12 :
        distance_slope_Cp2_13;
    distance_slope_Cp2_23 = fabs(relative_gap_23)*(1 + fabs(binomial_slope_Cp2_1));
    least_distance_slope_Cp2 = v51 < distance_slope_Cp2_23 ? v51 : distance_slope_Cp2_23;
    if (least_distance_slope_Cp2 < NEAR_EQUAL) {
      binomial_slope_Cp2_2 = binomial_slope_Cp2_1*(0.5*(binomial_slope_Cp2_1 - 1));
      binomial_slope_Cp2_3 = binomial_slope_Cp2_2*(THIRD*(binomial_slope_Cp2_1 - 2));
      binomial_slope_Cp2_4 = binomial_slope_Cp2_3*(0.25*(binomial_slope_Cp2_1 - 3));
      binomial_slope_Cp2_5 = binomial_slope_Cp2_4*(0.2*(binomial_slope_Cp2_1 - 4));
      binomial_slope_Cp2_6 = binomial_slope_Cp2_5*(SIXTH*(binomial_slope_Cp2_1 - 5));
      binomial_slope_Cp2_7 = binomial_slope_Cp2_6*(1.0/7*(binomial_slope_Cp2_1 - 6));
      binomial_slope_Cp2_8 = binomial_slope_Cp2_7*(0.125*(binomial_slope_Cp2_1 - 7));
      binomial_slope_Cp2_9 = binomial_slope_Cp2_8*(1.0/9*(binomial_slope_Cp2_1 - 8));
      binomial_slope_Cp2_10 = binomial_slope_Cp2_9*(0.1*(binomial_slope_Cp2_1 - 9));
      binomial_slope_Cp2_11 = binomial_slope_Cp2_10*(1.0/11*(binomial_slope_Cp2_1 - 10));
      if (distance_slope_Cp2_12 < NEAR_EQUAL) {
        series1_slope_Cp2_12 = binomial_slope_Cp2_10 + relative_gap_12*binomial_slope_Cp2_11;
        series2_slope_Cp2_12 = binomial_slope_Cp2_9 + relative_gap_12*series1_slope_Cp2_12;
        series3_slope_Cp2_12 = binomial_slope_Cp2_8 + relative_gap_12*series2_slope_Cp2_12;
        series4_slope_Cp2_12 = binomial_slope_Cp2_7 + relative_gap_12*series3_slope_Cp2_12;
        series5_slope_Cp2_12 = binomial_slope_Cp2_6 + relative_gap_12*series4_slope_Cp2_12;
        series6_slope_Cp2_12 = binomial_slope_Cp2_5 + relative_gap_12*series5_slope_Cp2_12;
        series7_slope_Cp2_12 = binomial_slope_Cp2_4 + relative_gap_12*series6_slope_Cp2_12;
        series8_slope_Cp2_12 = binomial_slope_Cp2_3 + relative_gap_12*series7_slope_Cp2_12;
        series9_slope_Cp2_12 = binomial_slope_Cp2_2 + relative_gap_12*series8_slope_Cp2_12;
        first_slope_Cp2_12 = inverse_eigen_2*(first_Cp2_22*(binomial_slope_Cp2_1 +
            relative_gap_12*series9_slope_Cp2_12));
      } else {
        first_slope_Cp2_12 = inverse_gap_12*(first_Cp2_11 - first_Cp2_22);
      }
      if (distance_slope_Cp2_13 < NEAR_EQUAL) {
        series1_slope_Cp2_13 = binomial_slope_Cp2_10 + relative_gap_13*binomial_slope_Cp2_11;
        series2_slope_Cp2_13 = binomial_slope_Cp2_9 + relative_gap_13*series1_slope_Cp2_13;
        series3_slope_Cp2_13 = binomial_slope_Cp2_8 + relative_gap_13*series2_slope_Cp2_13;
        series4_slope_Cp2_13 = binomial_slope_Cp2_7 + relative_gap_13*series3_slope_Cp2_13;
        series5_slope_Cp2_13 = binomial_slope_Cp2_6 + relative_gap_13*series4_slope_Cp2_13;
        series6_slope_Cp2_13 = binomial_slope_Cp2_5 + relative_gap_13*series5_slope_Cp2_13;
        series7_slope_Cp2_13 = binomial_slope_Cp2_4 + relative_gap_13*series6_slope_Cp2_13;
        series8_slope_Cp2_13 = binomial_slope_Cp2_3 + relative_gap_13*series7_slope_Cp2_13;
        series9_slope_Cp2_13 = binomial_slope_Cp2_2 + relative_gap_13*series8_slope_Cp2_13;
        first_slope_Cp2_13 = inverse_eigen_3*(first_Cp2_33*(binomial_slope_Cp2_1 +
            relative_gap_13*series9_slope_Cp2_13));
      } else {
        first_slope_Cp2_13 = inverse_gap_13*(first_Cp2_11 - first_Cp2_33);
      }
      if (distance_slope_Cp2_23 < NEAR_EQUAL) {
        series1_slope_Cp2_23 = binomial_slope_Cp2_10 + relative_gap_23*binomial_slope_Cp2_11;
        series2_slope_Cp2_23 = binomial_slope_Cp2_9 + relative_gap_23*series1_slope_Cp2_23;
        series3_slope_Cp2_23 = binomial_slope_Cp2_8 + relative_gap_23*series2_slope_Cp2_23;
        series4_slope_Cp2_23 = binomial_slope_Cp2_7 + relative_gap_23*series3_slope_Cp2_23;
        series5_slope_Cp2_23 = binomial_slope_Cp2_6 + relative_gap_23*series4_slope_Cp2_23;
        series6_slope_Cp2_23 = binomial_slope_Cp2_5 + relative_gap_23*series5_slope_Cp2_23;
        series7_slope_Cp2_23 = binomial_slope_Cp2_4 + relative_gap_23*series6_slope_Cp2_23;
        series8_slope_Cp2_23 = binomial_slope_Cp2_3 + relative_gap_23*series7_slope_Cp2_23;
        series9_slope_Cp2_23 = binomial_slope_Cp2_2 + relative_gap_23*series8_slope_Cp2_23;
        first_slope_Cp2_23 = inverse_eigen_3*(first_Cp2_33*(binomial_slope_Cp2_1 +
            relative_gap_23*series9_slope_Cp2_23));
      } else {
        first_slope_Cp2_23 = inverse_gap_23*(first_Cp2_22 - first_Cp2_33);
      }
    } else {
      first_slope_Cp2_12 = inverse_gap_12*(first_Cp2_11 - first_Cp2_22);
      first_slope_Cp2_13 = inverse_gap_13*(first_Cp2_11 - first_Cp2_33);
      first_slope_Cp2_23 = inverse_gap_23*(first_Cp2_22 - first_Cp2_33);
    }
    distance_slope_Cp3_12 = fabs(relative_gap_12)*(1 + fabs(binomial_slope_Cp3_1));
    distance_slope_Cp3_13 = fabs(relative_gap_13)*(1 + fabs(binomial_slope_Cp3_1));
    v52 = distance_slope_Cp3_12 < distance_slope_Cp3_13 ? distance_slope_Cp3_12 :
        distance_slope_Cp3_13;
    distance_slope_Cp3_23 = fabs(relative_gap_23)*(1 + fabs(binomial_slope_Cp3_1));
    least_distance_slope_Cp3 = v52 < distance_slope_Cp3_23 ? v52 : distance_slope_Cp3_23;
    if (least_distance_slope_Cp3 < NEAR_EQUAL) {
      binomial_slope_Cp3_2 = binomial_slope_Cp3_1*(0.5*(binomial_slope_Cp3_1 - 1));
      binomial_slope_Cp3_3 = binomial_slope_Cp3_2*(THIRD*(binomial_slope_Cp3_1 - 2));
      binomial_slope_Cp3_4 = binomial_slope_Cp3_3*(0.25*(binomial_slope_Cp3_1 - 3));
      binomial_slope_Cp3_5 = binomial_slope_Cp3_4*(0.2*(binomial_slope_Cp3_1 - 4));
      binomial_slope_Cp3_6 = binomial_slope_Cp3_5*(SIXTH*(binomial_slope_Cp3_1 - 5));
      binomial_slope_Cp3_7 = binomial_slope_Cp3_6*(1.0/7*(binomial_slope_Cp3_1 - 6));
      binomial_slope_Cp3_8 = binomial_slope_Cp3_7*(0.125*(binomial_slope_Cp3_1 - 7));
      binomial_slope_Cp3_9 = binomial_slope_Cp3_8*(1.0/9*(binomial_slope_Cp3_1 - 8));
      binomial_slope_Cp3_10 = binomial_slope_Cp3_9*(0.1*(binomial_slope_Cp3_1 - 9));
      binomial_slope_Cp3_11 = binomial_slope_Cp3_10*(1.0/11*(binomial_slope_Cp3_1 - 10));
      if (distance_slope_Cp3_12 < NEAR_EQUAL) {
        series1_slope_Cp3_12 = binomial_slope_Cp3_10 + relative_gap_12*binomial_slope_Cp3_11;
        series2_slope_Cp3_12 = binomial_slope_Cp3_9 + relative_gap_12*series1_slope_Cp3_12;
        series3_slope_Cp3_12 = binomial_slope_Cp3_8 + relative_gap_12*series2_slope_Cp3_12;
        series4_slope_Cp3_12 = binomial_slope_Cp3_7 + relative_gap_12*series3_slope_Cp3_12;
        series5_slope_Cp3_12 = binomial_slope_Cp3_6 + relative_gap_12*series4_slope_Cp3_12;
        series6_slope_Cp3_12 = binomial_slope_Cp3_5 + relative_gap_12*series5_slope_Cp3_12;
        series7_slope_Cp3_12 = binomial_slope_Cp3_4 + relative_gap_12*series6_slope_Cp3_12;
        series8_slope_Cp3_12 = binomial_slope_Cp3_3 + relative_gap_12*series7_slope_Cp3_12;
        series9_slope_Cp3_12 = binomial_slope_Cp3_2 + relative_gap_12*series8_slope_Cp3_12;
        first_slope_Cp3_12 = inverse_eigen_2*(first_Cp3_22*(binomial_slope_Cp3_1 +
            relative_gap_12*series9_slope_Cp3_12));
      } else {
        first_slope_Cp3_12 = inverse_gap_12*(first_Cp3_11 - first_Cp3_22);
      }
      if (distance_slope_Cp3_13 < NEAR_EQUAL) {
        series1_slope_Cp3_13 = binomial_slope_Cp3_10 + relative_gap_13*binomial_slope_Cp3_11;
        series2_slope_Cp3_13 = binomial_slope_Cp3_9 + relative_gap_13*series1_slope_Cp3_13;
        series3_slope_Cp3_13 = binomial_slope_Cp3_8 + relative_gap_13*series2_slope_Cp3_13;
        series4_slope_Cp3_13 = binomial_slope_Cp3_7 + relative_gap_13*series3_slope_Cp3_13;
        series5_slope_Cp3_13 = binomial_slope_Cp3_6 + relative_gap_13*series4_slope_Cp3_13;
        series6_slope_Cp3_13 = binomial_slope_Cp3_5 + relative_gap_13*series5_slope_Cp3_13;
        series7_slope_Cp3_13 = binomial_slope_Cp3_4 + relative_gap_13*series6_slope_Cp3_13;
        series8_slope_Cp3_13 = binomial_slope_Cp3_3 + relative_gap_13*series7_slope_Cp3_13;
        series9_slope_Cp3_13 = binomial_slope_Cp3_2 + relative_gap_13*series8_slope_Cp3_13;
        first_slope_Cp3_13 = inverse_eigen_3*(first_Cp3_33*(binomial_slope_Cp3_1 +
            relative_gap_13*series9_slope_Cp3_13));
      } else {
        first_slope_Cp3_13 = inverse_gap_13*(first_Cp3_11 - first_Cp3_33);
      }
      if (distance_slope_Cp3_23 < NEAR_EQUAL) {
        series1_slope_Cp3_23 = binomial_slope_Cp3_10 + relative_gap_23*binomial_slope_Cp3_11;
        series2_slope_Cp3_23 = binomial_slope_Cp3_9 + relative_gap_23*series1_slope_Cp3_23;
        series3_slope_Cp3_23 = binomial_slope_Cp3_8 + relative_gap_23*series2_slope_Cp3_23;
        series4_slope_Cp3_23 = binomial_slope_Cp3_7 + relative_gap_23*series3_slope_Cp3_23;
        series5_slope_Cp3_23 = binomial_slope_Cp3_6 + relative_gap_23*series4_slope_Cp3_23;
        series6_slope_Cp3_23 = binomial_slope_Cp3_5 + relative_gap_23*series5_slope_Cp3_23;
        series7_slope_Cp3_23 = binomial_slope_Cp3_4 + relative_gap_23*series6_slope_Cp3_23;
        series8_slope_Cp3_23 = binomial_slope_Cp3_3 + relative_gap_23*series7_slope_Cp3_23;
        series9_slope_Cp3_23 = binomial_slope_Cp3_2 + relative_gap_23*series8_slope_Cp3_23;
        first_slope_Cp3_23 = inverse_eigen_3*(first_Cp3_33*(binomial_slope_Cp3_1 +
            relative_gap_23*series9_slope_Cp3_23));
      } else {
        first_slope_Cp3_23 = inverse_gap_23*(first_Cp3_22 - first_Cp3_33);
      }
    } else {
      first_slope_Cp3_12 = inverse_gap_12*(first_Cp3_11 - first_Cp3_22);
      first_slope_Cp3_13 = inverse_gap_13*(first_Cp3_11 - first_Cp3_33);
      first_slope_Cp3_23 = inverse_gap_23*(first_Cp3_22 - first_Cp3_33);
    }
    R_12_12 = NSN_11*second_Cp1_112 + NSN_22*second_Cp1_122 + (Sfactor_trCp2*first_slope_Cp2_12 +
        Sfactor_trCp3*first_slope_Cp3_12);
    R_12_13 = NSN_23*second_Cp1_123;
    R_12_23 = NSN_13*second_Cp1_123;
    R_13_13 = NSN_11*second_Cp1_113 + NSN_33*second_Cp1_133 + (Sfactor_trCp2*first_slope_Cp2_13 +
        Sfactor_trCp3*first_slope_Cp3_13);
    R_13_23 = NSN_12*second_Cp1_123;
    R_23_23 = NSN_22*second_Cp1_223 + NSN_33*second_Cp1_233 + (Sfactor_trCp2*first_slope_Cp2_23 +
        Sfactor_trCp3*first_slope_Cp3_23);
    for (int p = 0; p < 6; p++) {
      QR_11[p] = R_11_13*Q_13[p] + (R_11_11*Q_11[p] + R_11_12*Q_12[p]);
      QR_22[p] = R_22_23*Q_23[p] + (R_22_22*Q_22[p] + R_22_12*Q_12[p]);
      QR_33[p] = R_33_23*Q_23[p] + (R_33_33*Q_33[p] + R_33_13*Q_13[p]);
      QR_12[p] = R_12_23*Q_23[p] + (R_11_12*Q_11[p] + R_22_12*Q_22[p] + (R_12_12*Q_12[p] +
          R_12_13*Q_13[p]));
      QR_13[p] = R_13_23*Q_23[p] + (R_11_13*Q_11[p] + R_33_13*Q_33[p] + (R_12_13*Q_12[p] +
          R_13_13*Q_13[p]));
      QR_23[p] = R_23_23*Q_23[p] + (R_22_23*Q_22[p] + R_33_23*Q_33[p] + (R_12_23*Q_12[p] +
          R_13_23*Q_13[p]));
    }
    for (int p = 0; p < 6; p++) {
      QRQ_11[p] = Q_13[p]*QR_13[0] + Q_23[p]*QR_23[0] + (Q_11[p]*QR_11[0] + Q_22[p]*QR_22[0] +
          (Q_33[p]*QR_33[0] + Q_12[p]*QR_12[0]));
      QRQ_22[p] = Q_13[p]*QR_13[1] + Q_23[p]*QR_23[1] + (Q_11[p]*QR_11[1] + Q_22[p]*QR_22[1] +
          (Q_33[p]*QR_33[1] + Q_12[p]*QR_12[1]));
    }
    for (int p = 0; p < 4; p++) {
      QRQ_33[p] = QR_13[2]*Q_13[p + 2] + QR_23[2]*Q_23[p + 2] + (QR_11[2]*Q_11[p + 2] +
          QR_22[2]*Q_22[p + 2] + (QR_33[2]*Q_33[p + 2] + QR_12[2]*Q_12[p + 2]));
      QRQ_12[p] = QR_13[3]*Q_13[p + 2] + QR_23[3]*Q_23[p + 2] + (QR_11[3]*Q_11[p + 2] +
          QR_22[3]*Q_22[p + 2] + (QR_33[3]*Q_33[p + 2] + QR_12[3]*Q_12[p + 2]));
    }
    for (int p = 0; p < 2; p++) {
      QRQ_13[p] = QR_13[4]*Q_13[p + 4] + QR_23[4]*Q_23[p + 4] + (QR_11[4]*Q_11[p + 4] +
          QR_22[4]*Q_22[p + 4] + (QR_33[4]*Q_33[p + 4] + QR_12[4]*Q_12[p + 4]));
      QRQ_23[p] = QR_13[5]*Q_13[p + 4] + QR_23[5]*Q_23[p + 4] + (QR_11[5]*Q_11[p + 4] +
          QR_22[5]*Q_22[p + 4] + (QR_33[5]*Q_33[p + 4] + QR_12[5]*Q_12[p + 4]));
    }
    // Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I + I s) of s = B S B^T
    Dshape_11_11 = QRQ_11[0] + 2*BSB_11;
    tangent[3] = BSB_12 + QRQ_11[3];
    tangent[4] = BSB_13 + QRQ_11[4];
    Dshape_22_22 = QRQ_22[1] + 2*BSB_22;
    tangent[9] = BSB_12 + QRQ_22[3];
    tangent[11] = BSB_23 + QRQ_22[5];
    Dshape_33_33 = QRQ_33[0] + 2*BSB_33;
    tangent[16] = BSB_13 + QRQ_33[2];
    tangent[17] = BSB_23 + QRQ_33[3];
    tangent[21] = QRQ_12[1] + (0.5*BSB_11 + 0.5*BSB_22);
    tangent[22] = QRQ_12[2] + 0.5*BSB_23;
    tangent[23] = QRQ_12[3] + 0.5*BSB_13;
    tangent[28] = QRQ_13[0] + (0.5*BSB_11 + 0.5*BSB_33);
    tangent[29] = QRQ_13[1] + 0.5*BSB_12;
    tangent[35] = QRQ_23[1] + (0.5*BSB_22 + 0.5*BSB_33);
    // Tangent, with the change of volume: D = Dshape + q I + I q, with q = B dS/dL B^T + I/(2 J)
    // d2W/dL2
    minus_dJ_m2_alpha_beta_dlnJ = exponent_2_alpha_beta_N3*J_m2_alpha_beta;
    minus_dJ_m2_alpha_beta_dlnJ_v2 = exponent_2_alpha_beta_N1*J_m2_alpha_beta_v2;
    d2W_N1_dlnJ_dlnJ = mu_N1*minus_dJ_m2_alpha_beta_dlnJ_v2;
    minus_dJ_m2_alpha_beta_dlnJ_v3 = exponent_2_alpha_beta_N2*J_m2_alpha_beta_v3;
    d2W_N2_dlnJ_dlnJ = mu_N2*minus_dJ_m2_alpha_beta_dlnJ_v3;
    half_bulk = (H2_N3*(mu_N3*minus_dJ_m2_alpha_beta_dlnJ) + (d2W_N1_dlnJ_dlnJ +
        d2W_N2_dlnJ_dlnJ))*(0.5*J_m1);
    tangent[0] = half_bulk + (Dshape_11_11 + half_bulk);
    tangent[1] = half_bulk + (QRQ_11[1] + half_bulk);
    tangent[2] = half_bulk + (QRQ_11[2] + half_bulk);
    tangent[7] = half_bulk + (Dshape_22_22 + half_bulk);
    tangent[8] = half_bulk + (QRQ_22[2] + half_bulk);
    tangent[14] = half_bulk + (Dshape_33_33 + half_bulk);
    // The whole tangent
    tangent[5] = QRQ_11[5], tangent[6] = tangent[1], tangent[10] = QRQ_22[4], tangent[12] =
        tangent[2], tangent[13] = tangent[8], tangent[15] = QRQ_33[1], tangent[18] = tangent[3],
        tangent[19] = tangent[9], tangent[20] = QRQ_33[1], tangent[24] = tangent[4], tangent[25] =
        QRQ_22[4], tangent[26] = tangent[16], tangent[27] = tangent[22], tangent[30] = QRQ_11[5],
        tangent[31] = tangent[11], tangent[32] = tangent[17], tangent[33] = tangent[23], tangent[34]
        = tangent[29];
    // A sum is finite only if each of its terms is
    if (!(fabs(tangent[28] + tangent[35] + (tangent[0] + tangent[7] + (tangent[21] + tangent[14])))
        < NEAR_OVERFLOW)) return STATUS_NOT_FINITE;
  }
  // Results. Nothing below can fail
  for (int p = 0; p < 6; p++) {
    state[p] = H1_N3[p] - unit_H1_N3[p];
  }
  state[6] = H2_N3 - 1;
  state[7] = 1.5*(mu_N3*v36) + REST_N3;
  stress[0] = sigma_11, stress[1] = sigma_22, stress[2] = sigma_33, stress[3] = BSB_12, stress[4] =
      BSB_13, stress[5] = BSB_23;
  state[N3_NEWEST] = w0_N3, state[N3_ENERGY] = energy_N3;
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
  // Where eigenvalues are equal, these prevent a division by zero
  const double LEAST_SIZE2 = 1e-60, LEAST_GAP2 = 1e-200;
  // The largest root of x^3 - 3 x = s, to 2e-6 for s from 0 to 2
  const double CUBIC0 = 1.73205212, CUBIC1 = 0.16661886, CUBIC2 = -0.02376251, CUBIC3 = 0.00547491,
      CUBIC4 = -0.00112081, CUBIC5 = 0.00012171;
  // Below this z^2, (exp(z) - 1)/z is a series
  const double SMALL_SQUARE = 0.01;
  // Below this x the quotients of the weights lose digits
  const double SMALL_X = 0.125;
  // x is cut off here, so that exp(-x) cannot underflow
  const double LARGEST_X = 200.0;
  // Of (1 + |a|) |x/y - 1|: here series and quotients are both good to about 1e-13
  const double NEAR_EQUAL = 0.05;
  // The share of the stress that rounding may spoil
  const double ROUNDING_LIMIT = 0.001;
  double alpha_N1, beta_N1, alpha_N2, beta_N2, alpha_N3, v1, beta_N3, rate_N3, cof_11, cof_12;
  double cof_13, J[LANES], cof0_11, cof0_12, cof0_13, J0[LANES], C0_11[LANES], C_11[LANES];
  double C0_22[LANES], C_22[LANES], C0_33[LANES], C_33[LANES], C0_12[LANES], C_12[LANES];
  double C0_13[LANES], C_13[LANES], C0_23[LANES], C_23[LANES], v2, v3, devC0_11[LANES], v4, v5;
  double devC_11[LANES], v6, devC0_22[LANES], v7, devC_22[LANES], devC0_33[LANES], devC_33[LANES];
  double v8, v9[LANES], v10, v11[LANES], lnJ[LANES], lnJ0[LANES], v12[LANES], v13[LANES];
  double exponent_2_alpha_beta_N3, exponent_2_alpha_beta_N1, exponent_2_alpha_beta_N2;
  double inverse_size0, inverse_size, unit_devC0_11, unit_devC_11, unit_devC0_22, unit_devC_22;
  double unit_devC0_33, unit_devC_33, unit_devC0_12, unit_devC_12, unit_devC0_13, unit_devC_13;
  double unit_devC0_23, unit_devC_23, v14, v15, v16, det_devC0, v17, v18, v19, det_devC, v20, v21;
  double root0_guess, v22, v23, root_guess, v24, v25, v26, root0, v27, v28, v29, root, shifted0_11;
  double shifted_11, shifted0_22, shifted_22, shifted0_33, shifted_33, adj0_11, adj_11, adj0_12;
  double adj_12, adj0_13, adj_13, adj0_22, adj_22, adj0_23, adj_23, adj0_33, adj_33, keep0_of2;
  double keep_of2, v30, v31, v32, largest0_of2_size, v33, v34, v35, largest_of2_size;
  double largest0_of2_1, largest_of2_1, largest0_of2_2, largest_of2_2, largest0_of2_3;
  double largest_of2_3, keep0_of3, keep_of3, v36, largest0_of3_1[LANES], v37, largest_of3_1[LANES];
  double largest0_of3_2[LANES], largest_of3_2[LANES], largest0_of3_3[LANES], largest_of3_3[LANES];
  double v38[LANES], v39[LANES], v40[LANES], v41[LANES], v42[LANES], v43[LANES], v44[LANES];
  double v45[LANES], v46[LANES], v47[LANES], v48[LANES], v49[LANES], v50, N0_11[LANES], v51;
  double N_11[LANES], N0_12[LANES], N_12[LANES], N0_13[LANES], N_13[LANES], v52, v53, v54[LANES];
  double Q0_21[LANES], v55, v56, v57[LANES], Q_21[LANES], v58[LANES], minus_Q0_22[LANES];
  double v59[LANES], minus_Q_22[LANES], minus_Q0_23[LANES], minus_Q_23[LANES], v60[LANES];
  double Q0_32[LANES], v61[LANES], Q_32[LANES], minus_Q0_33[LANES], minus_Q_33[LANES], QC0_11;
  double QC_11, QC0_12, QC_12, QC0_13, QC_13, v62, QC0_21, v63, QC_21, QC0_22, QC_22, QC0_23;
  double QC_23, QC0_31, QC_31, QC0_32, QC_32, QC0_33, QC_33, QC0Q_11[LANES], QCQ_11[LANES];
  double QC0Q_22[LANES], QCQ_22[LANES], QC0Q_33[LANES], QCQ_33[LANES], QC0Q_23[LANES];
  double QCQ_23[LANES], v64[LANES], v65[LANES], v66[LANES], v67[LANES], v68[LANES];
  double ln_eigen0_1[LANES], v69[LANES], ln_eigen_1[LANES], tan_turn0[LANES], tan_turn[LANES], v70;
  double eigen0_2[LANES], v71, eigen_2[LANES], eigen0_3[LANES], eigen_3[LANES], v72[LANES];
  double v73[LANES], v74[LANES], v75[LANES], v76[LANES], v77[LANES], v78[LANES];
  double ln_eigen0_2[LANES], ln_eigen0_3[LANES], eigen_C0p1_1[LANES], v79[LANES];
  double ln_eigen_2[LANES], ln_eigen_3[LANES], eigen_Cp1_1[LANES], eigen_Cp2_1[LANES];
  double eigen_Cp3_1[LANES], v80[LANES], v81[LANES], v82[LANES], v83[LANES], v84[LANES];
  double v85[LANES], v86[LANES], v87[LANES], eigen_C0p1_2[LANES], eigen_C0p1_3[LANES];
  double eigen_Cp1_2[LANES], eigen_Cp1_3[LANES], eigen_Cp2_2[LANES], eigen_Cp2_3[LANES];
  double eigen_Cp3_2[LANES], eigen_Cp3_3[LANES], mu_N3, v88, v89, x_N3, v90, v91, v92, series_N3;
  double m_N3, v93, e_N3, m_N3_v2, early_N3, w0_N3, v94, mu_N1, v95, v96, mu_N2, v97, dW_N1_dtrCp2;
  double dW_N2_dtrCp3, c_H1_N3, v98, binomial_Cp1_2, binomial_Cp1_3, binomial_Cp1_4;
  double binomial_Cp1_5, binomial_Cp1_6, binomial_Cp1_7, binomial_Cp1_8, binomial_Cp1_9;
  double binomial_Cp1_10, binomial_Cp1_11, dissipated_fraction_N3, J_m1, v99, v100, v101, v102;
  double v103, v104, v105, J0_2_alpha_beta, J0_2_alpha_beta_p_1, v106, v107, v108, v109, v110;
  double v111, v112, J_2_alpha_beta, J_m2_alpha_beta, v113, v114, v115, v116, v117, v118, v119;
  double J_2_alpha_beta_v2, J_m2_alpha_beta_v2, v120, v121, v122, v123, v124, v125, v126;
  double J_2_alpha_beta_v3, J_m2_alpha_beta_v3, boxcoxJ0_2_alpha_beta, boxcoxJ_2_alpha_beta;
  double boxcoxJ_m2_alpha_beta, boxcoxJ_2_alpha_beta_v2, boxcoxJ_m2_alpha_beta_v2;
  double boxcoxJ_2_alpha_beta_v3, boxcoxJ_m2_alpha_beta_v3, cos_turn0, cos_turn, v127, N0_21, v128;
  double N_21, minus_N0_22, minus_N_22, N0_23, N_23, N0_31, N_31, N0_32, N_32, minus_N0_33;
  double minus_N_33, FN_11, FN_12, FN_13, FN_21, FN_22, FN_23, FN_31, FN_32, FN_33, C0p1_11;
  double C0p1_22, C0p1_33, C0p1_12, C0p1_13, C0p1_23, trCp2, trCp3, Cp1_11[LANES], Cp1_22[LANES];
  double Cp1_33[LANES], Cp1_12, Cp1_13, Cp1_23, twice_Cp1_12, twice_Cp1_13, twice_Cp1_23, born_N3;
  double born_H1_N3, H1_N3_11[LANES], H1_N3_22[LANES], H1_N3_33[LANES], H1_N3_12, H1_N3_13;
  double H1_N3_23, born_H2_N3, H2_N3, born_REST_N3, REST_N3, trC_N1_less_3, W_N1, trC_N2_less_3;
  double W_N2, W, H1Cp1_N3, two_over_J, Sfactor_H1_N3, S_11, S_22, S_33, S_12, S_13, S_23, NS_11;
  double NS_12, NS_13, NS_21, NS_22, NS_23, NS_31, NS_32, NS_33, NSN_11, NSN_22, NSN_33, NSN_12;
  double NSN_13, NSN_23, inverse_eigen_1, first_Cp1_11, Sfactor_trCp2, first_Cp2_11, Sfactor_trCp3;
  double first_Cp3_11, S_11_v2, inverse_eigen_2, first_Cp1_22, first_Cp2_22, first_Cp3_22, S_22_v2;
  double inverse_eigen_3, first_Cp1_33, first_Cp2_33, first_Cp3_33, S_33_v2, gap_12;
  double relative_gap_12, series1_Cp1_12, series2_Cp1_12, series3_Cp1_12, series4_Cp1_12;
  double series5_Cp1_12, series6_Cp1_12, series7_Cp1_12, series8_Cp1_12, series9_Cp1_12;
  double distance_Cp1_12, v129, inverse_gap_12, first_Cp1_12, S_12_v2, gap_13, relative_gap_13;
  double series1_Cp1_13, series2_Cp1_13, series3_Cp1_13, series4_Cp1_13, series5_Cp1_13;
  double series6_Cp1_13, series7_Cp1_13, series8_Cp1_13, series9_Cp1_13, distance_Cp1_13, v130;
  double inverse_gap_13, first_Cp1_13, S_13_v2, gap_23, relative_gap_23, series1_Cp1_23;
  double series2_Cp1_23, series3_Cp1_23, series4_Cp1_23, series5_Cp1_23, series6_Cp1_23;
  double series7_Cp1_23, series8_Cp1_23, series9_Cp1_23, distance_Cp1_23, v131, inverse_gap_23;
  double first_Cp1_23, S_23_v2, BS_11, BS_12, BS_13, BS_21, BS_22, BS_23, BS_31, BS_32, BS_33;
  double BSB_11, BSB_22, BSB_33, BSB_12[LANES], BSB_13[LANES], BSB_23[LANES], minus_dW_N1_dlnJ;
  double minus_dW_N2_dlnJ, minus_mean, sigma_11[LANES], sigma_22[LANES], sigma_33[LANES];
  double energy_N3, total_energy, total_dissipation, v132[LANES], size_H1_N3, v133, v134;
  double stress_and_modulus, largest_H1_N3, v135[LANES];
  alpha_N1 = props[1];
  if (!(fabs(alpha_N1) > 0)) return STATUS_CONSTANTS;
  beta_N1 = props[2];
  if (!(beta_N1 > -THIRD)) return STATUS_CONSTANTS;
  alpha_N2 = props[4];
  if (!(fabs(alpha_N2) > 0)) return STATUS_CONSTANTS;
  beta_N2 = props[5];
  if (!(beta_N2 > -THIRD)) return STATUS_CONSTANTS;
  alpha_N3 = props[7];
  v1 = fabs(alpha_N3);
  if (!(v1 > 0)) return STATUS_CONSTANTS;
  beta_N3 = props[8];
  if (!(beta_N3 > -THIRD)) return STATUS_CONSTANTS;
  rate_N3 = props[9];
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
    cof0_11 = f0[AT22*LANES + p]*f0[AT33*LANES + p] - f0[AT23*LANES + p]*f0[AT32*LANES + p];
    cof0_12 = f0[AT23*LANES + p]*f0[AT31*LANES + p] - f0[AT21*LANES + p]*f0[AT33*LANES + p];
    cof0_13 = f0[AT21*LANES + p]*f0[AT32*LANES + p] - f0[AT22*LANES + p]*f0[AT31*LANES + p];
    J0[p] = f0[AT13*LANES + p]*cof0_13 + (f0[AT11*LANES + p]*cof0_11 + f0[AT12*LANES + p]*cof0_12);
  }
  for (int p = 0; p < LANES; p++) {
    if (!(J0[p] > 0)) return STATUS_VOLUME;
  }
  for (int p = 0; p < LANES; p++) {
    // Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without iteration. Side by
    // side: Eigenvalues and eigenvectors (the rows of N) of C = F^T F, without iteration
    C0_11[p] = f0[AT31*LANES + p]*f0[AT31*LANES + p] + (f0[AT11*LANES + p]*f0[AT11*LANES + p] +
        f0[AT21*LANES + p]*f0[AT21*LANES + p]);
    C_11[p] = f1[AT31*LANES + p]*f1[AT31*LANES + p] + (f1[AT11*LANES + p]*f1[AT11*LANES + p] +
        f1[AT21*LANES + p]*f1[AT21*LANES + p]);
    C0_22[p] = f0[AT32*LANES + p]*f0[AT32*LANES + p] + (f0[AT12*LANES + p]*f0[AT12*LANES + p] +
        f0[AT22*LANES + p]*f0[AT22*LANES + p]);
    C_22[p] = f1[AT32*LANES + p]*f1[AT32*LANES + p] + (f1[AT12*LANES + p]*f1[AT12*LANES + p] +
        f1[AT22*LANES + p]*f1[AT22*LANES + p]);
    C0_33[p] = f0[AT33*LANES + p]*f0[AT33*LANES + p] + (f0[AT13*LANES + p]*f0[AT13*LANES + p] +
        f0[AT23*LANES + p]*f0[AT23*LANES + p]);
    C_33[p] = f1[AT33*LANES + p]*f1[AT33*LANES + p] + (f1[AT13*LANES + p]*f1[AT13*LANES + p] +
        f1[AT23*LANES + p]*f1[AT23*LANES + p]);
    C0_12[p] = f0[AT31*LANES + p]*f0[AT32*LANES + p] + (f0[AT11*LANES + p]*f0[AT12*LANES + p] +
        f0[AT21*LANES + p]*f0[AT22*LANES + p]);
    C_12[p] = f1[AT31*LANES + p]*f1[AT32*LANES + p] + (f1[AT11*LANES + p]*f1[AT12*LANES + p] +
        f1[AT21*LANES + p]*f1[AT22*LANES + p]);
    C0_13[p] = f0[AT31*LANES + p]*f0[AT33*LANES + p] + (f0[AT11*LANES + p]*f0[AT13*LANES + p] +
        f0[AT21*LANES + p]*f0[AT23*LANES + p]);
    C_13[p] = f1[AT31*LANES + p]*f1[AT33*LANES + p] + (f1[AT11*LANES + p]*f1[AT13*LANES + p] +
        f1[AT21*LANES + p]*f1[AT23*LANES + p]);
    C0_23[p] = f0[AT32*LANES + p]*f0[AT33*LANES + p] + (f0[AT12*LANES + p]*f0[AT13*LANES + p] +
        f0[AT22*LANES + p]*f0[AT23*LANES + p]);
    C_23[p] = f1[AT32*LANES + p]*f1[AT33*LANES + p] + (f1[AT12*LANES + p]*f1[AT13*LANES + p] +
        f1[AT22*LANES + p]*f1[AT23*LANES + p]);
    v2 = C0_11[p] - C0_22[p];
    v3 = C0_33[p] - C0_11[p];
    devC0_11[p] = THIRD*(v2 - v3);
    v4 = C_11[p] - C_22[p];
    v5 = C_33[p] - C_11[p];
    devC_11[p] = THIRD*(v4 - v5);
    v6 = C0_22[p] - C0_33[p];
    devC0_22[p] = THIRD*(v6 - v2);
    v7 = C_22[p] - C_33[p];
    devC_22[p] = THIRD*(v7 - v4);
    devC0_33[p] = THIRD*(v3 - v6);
    devC_33[p] = THIRD*(v5 - v7);
    v8 = C0_13[p]*(2*C0_13[p]) + C0_23[p]*(2*C0_23[p]) + (devC0_11[p]*devC0_11[p] +
        devC0_22[p]*devC0_22[p] + (devC0_33[p]*devC0_33[p] + C0_12[p]*(2*C0_12[p])));
    v9[p] = SIXTH*v8 + LEAST_SIZE2;
    v10 = C_13[p]*(2*C_13[p]) + C_23[p]*(2*C_23[p]) + (devC_11[p]*devC_11[p] + devC_22[p]*devC_22[p]
        + (devC_33[p]*devC_33[p] + C_12[p]*(2*C_12[p])));
    v11[p] = LEAST_SIZE2 + SIXTH*v10;
  }
  umatgen_log(J, lnJ);
  umatgen_log(J0, lnJ0);
  for (int p = 0; p < LANES; p++) {
    v12[p] = sqrt(v9[p]);
  }
  for (int p = 0; p < LANES; p++) {
    v13[p] = sqrt(v11[p]);
  }
  exponent_2_alpha_beta_N3 = 2*(alpha_N3*beta_N3);
  exponent_2_alpha_beta_N1 = 2*(alpha_N1*beta_N1);
  exponent_2_alpha_beta_N2 = 2*(alpha_N2*beta_N2);
  for (int p = 0; p < LANES; p++) {
    // Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without iteration. Side by
    // side: Eigenvalues and eigenvectors (the rows of N) of C = F^T F, without iteration
    inverse_size0 = 1/v12[p];
    inverse_size = 1/v13[p];
    unit_devC0_11 = devC0_11[p]*inverse_size0;
    unit_devC_11 = devC_11[p]*inverse_size;
    unit_devC0_22 = devC0_22[p]*inverse_size0;
    unit_devC_22 = devC_22[p]*inverse_size;
    unit_devC0_33 = devC0_33[p]*inverse_size0;
    unit_devC_33 = devC_33[p]*inverse_size;
    unit_devC0_12 = C0_12[p]*inverse_size0;
    unit_devC_12 = C_12[p]*inverse_size;
    unit_devC0_13 = C0_13[p]*inverse_size0;
    unit_devC_13 = C_13[p]*inverse_size;
    unit_devC0_23 = C0_23[p]*inverse_size0;
    unit_devC_23 = C_23[p]*inverse_size;
    v14 = unit_devC0_12*unit_devC0_23;
    v15 = unit_devC0_23*unit_devC0_23;
    v16 = unit_devC0_13*unit_devC0_23;
    det_devC0 = unit_devC0_13*(v14 - unit_devC0_22*unit_devC0_13) +
        (unit_devC0_11*(unit_devC0_22*unit_devC0_33 - v15) + unit_devC0_12*(v16 -
        unit_devC0_33*unit_devC0_12));
    v17 = unit_devC_12*unit_devC_23;
    v18 = unit_devC_23*unit_devC_23;
    v19 = unit_devC_13*unit_devC_23;
    det_devC = unit_devC_13*(v17 - unit_devC_22*unit_devC_13) +
        (unit_devC_11*(unit_devC_22*unit_devC_33 - v18) + unit_devC_12*(v19 -
        unit_devC_33*unit_devC_12));
    v20 = fabs(det_devC0);
    v21 = v20*v20;
    root0_guess = CUBIC0 + v20*CUBIC1 + (CUBIC2 + v20*CUBIC3)*v21 + (CUBIC4 + v20*CUBIC5)*(v21*v21);
    v22 = fabs(det_devC);
    v23 = v22*v22;
    root_guess = CUBIC0 + CUBIC1*v22 + (CUBIC2 + CUBIC3*v22)*v23 + (CUBIC4 + CUBIC5*v22)*(v23*v23);
    v24 = root0_guess*root0_guess;
    v25 = root0_guess*(v24 - 3) - v20;
    v26 = 3*(v24 - 1);
    root0 = copysign(root0_guess - v25*v26*(1/(v26*v26 - v25*(3*root0_guess))), det_devC0);
    v27 = root_guess*root_guess;
    v28 = root_guess*(v27 - 3) - v22;
    v29 = 3*(v27 - 1);
    root = copysign(root_guess - v28*v29*(1/(v29*v29 - v28*(3*root_guess))), det_devC);
    shifted0_11 = unit_devC0_11 - root0;
    shifted_11 = unit_devC_11 - root;
    shifted0_22 = unit_devC0_22 - root0;
    shifted_22 = unit_devC_22 - root;
    shifted0_33 = unit_devC0_33 - root0;
    shifted_33 = unit_devC_33 - root;
    adj0_11 = shifted0_22*shifted0_33 - v15;
    adj_11 = shifted_22*shifted_33 - v18;
    adj0_12 = v16 - unit_devC0_12*shifted0_33;
    adj_12 = v19 - unit_devC_12*shifted_33;
    adj0_13 = v14 - unit_devC0_13*shifted0_22;
    adj_13 = v17 - unit_devC_13*shifted_22;
    adj0_22 = shifted0_11*shifted0_33 - unit_devC0_13*unit_devC0_13;
    adj_22 = shifted_11*shifted_33 - unit_devC_13*unit_devC_13;
    adj0_23 = unit_devC0_12*unit_devC0_13 - unit_devC0_23*shifted0_11;
    adj_23 = unit_devC_12*unit_devC_13 - unit_devC_23*shifted_11;
    adj0_33 = shifted0_11*shifted0_22 - unit_devC0_12*unit_devC0_12;
    adj_33 = shifted_11*shifted_22 - unit_devC_12*unit_devC_12;
    keep0_of2 = 0.5 + copysign(0.5, adj0_11 - adj0_22);
    keep_of2 = 0.5 + copysign(0.5, adj_11 - adj_22);
    v30 = adj0_11*keep0_of2;
    v31 = 1 - keep0_of2;
    v32 = adj0_22*v31;
    largest0_of2_size = v30 + v32;
    v33 = adj_11*keep_of2;
    v34 = 1 - keep_of2;
    v35 = adj_22*v34;
    largest_of2_size = v33 + v35;
    largest0_of2_1 = v30 + adj0_12*v31;
    largest_of2_1 = v33 + adj_12*v34;
    largest0_of2_2 = v32 + adj0_12*keep0_of2;
    largest_of2_2 = v35 + adj_12*keep_of2;
    largest0_of2_3 = adj0_13*keep0_of2 + adj0_23*v31;
    largest_of2_3 = adj_13*keep_of2 + adj_23*v34;
    keep0_of3 = 0.5 + copysign(0.5, largest0_of2_size - adj0_33);
    keep_of3 = 0.5 + copysign(0.5, largest_of2_size - adj_33);
    v36 = 1 - keep0_of3;
    largest0_of3_1[p] = largest0_of2_1*keep0_of3 + adj0_13*v36;
    v37 = 1 - keep_of3;
    largest_of3_1[p] = largest_of2_1*keep_of3 + adj_13*v37;
    largest0_of3_2[p] = largest0_of2_2*keep0_of3 + adj0_23*v36;
    largest_of3_2[p] = largest_of2_2*keep_of3 + adj_23*v37;
    largest0_of3_3[p] = adj0_33*v36 + largest0_of2_3*keep0_of3;
    largest_of3_3[p] = adj_33*v37 + largest_of2_3*keep_of3;
    v38[p] = largest0_of3_3[p]*largest0_of3_3[p] + (largest0_of3_1[p]*largest0_of3_1[p] +
        largest0_of3_2[p]*largest0_of3_2[p]);
    v39[p] = lnJ0[p]*exponent_2_alpha_beta_N3;
    v40[p] = largest_of3_3[p]*largest_of3_3[p] + (largest_of3_1[p]*largest_of3_1[p] +
        largest_of3_2[p]*largest_of3_2[p]);
    v41[p] = lnJ[p]*exponent_2_alpha_beta_N3;
    v42[p] = lnJ[p]*exponent_2_alpha_beta_N1;
    v43[p] = lnJ[p]*exponent_2_alpha_beta_N2;
  }
  for (int p = 0; p < LANES; p++) {
    v44[p] = sqrt(v38[p]);
  }
  umatgen_exp(v39, v45);
  for (int p = 0; p < LANES; p++) {
    v46[p] = sqrt(v40[p]);
  }
  umatgen_exp(v41, v47);
  umatgen_exp(v42, v48);
  umatgen_exp(v43, v49);
  for (int p = 0; p < LANES; p++) {
    // Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without iteration. Side by
    // side: Eigenvalues and eigenvectors (the rows of N) of C = F^T F, without iteration
    v50 = 1/v44[p];
    N0_11[p] = largest0_of3_1[p]*v50;
    v51 = 1/v46[p];
    N_11[p] = largest_of3_1[p]*v51;
    N0_12[p] = largest0_of3_2[p]*v50;
    N_12[p] = largest_of3_2[p]*v51;
    N0_13[p] = largest0_of3_3[p]*v50;
    N_13[p] = largest_of3_3[p]*v51;
    v52 = copysign(1.0, N0_13[p]);
    v53 = 1/(1 + N0_13[p]*v52);
    v54[p] = N0_11[p]*N0_11[p];
    Q0_21[p] = 1 - v53*v54[p];
    v55 = copysign(1.0, N_13[p]);
    v56 = 1/(1 + N_13[p]*v55);
    v57[p] = N_11[p]*N_11[p];
    Q_21[p] = 1 - v56*v57[p];
    v58[p] = N0_11[p]*N0_12[p];
    minus_Q0_22[p] = v53*v58[p];
    v59[p] = N_11[p]*N_12[p];
    minus_Q_22[p] = v56*v59[p];
    minus_Q0_23[p] = N0_11[p]*v52;
    minus_Q_23[p] = N_11[p]*v55;
    v60[p] = N0_12[p]*N0_12[p];
    Q0_32[p] = 1 - v53*v60[p];
    v61[p] = N_12[p]*N_12[p];
    Q_32[p] = 1 - v56*v61[p];
    minus_Q0_33[p] = N0_12[p]*v52;
    minus_Q_33[p] = N_12[p]*v55;
    QC0_11 = C0_13[p]*N0_13[p] + (C0_11[p]*N0_11[p] + C0_12[p]*N0_12[p]);
    QC_11 = C_13[p]*N_13[p] + (C_11[p]*N_11[p] + C_12[p]*N_12[p]);
    QC0_12 = C0_23[p]*N0_13[p] + (C0_12[p]*N0_11[p] + C0_22[p]*N0_12[p]);
    QC_12 = C_23[p]*N_13[p] + (C_12[p]*N_11[p] + C_22[p]*N_12[p]);
    QC0_13 = C0_33[p]*N0_13[p] + (C0_13[p]*N0_11[p] + C0_23[p]*N0_12[p]);
    QC_13 = C_33[p]*N_13[p] + (C_13[p]*N_11[p] + C_23[p]*N_12[p]);
    v62 = C0_12[p]*minus_Q0_22[p];
    QC0_21 = C0_11[p]*Q0_21[p] - v62 - C0_13[p]*minus_Q0_23[p];
    v63 = C_12[p]*minus_Q_22[p];
    QC_21 = C_11[p]*Q_21[p] - v63 - C_13[p]*minus_Q_23[p];
    QC0_22 = C0_12[p]*Q0_21[p] - C0_22[p]*minus_Q0_22[p] - C0_23[p]*minus_Q0_23[p];
    QC_22 = C_12[p]*Q_21[p] - C_22[p]*minus_Q_22[p] - C_23[p]*minus_Q_23[p];
    QC0_23 = C0_13[p]*Q0_21[p] - C0_23[p]*minus_Q0_22[p] - C0_33[p]*minus_Q0_23[p];
    QC_23 = C_13[p]*Q_21[p] - C_23[p]*minus_Q_22[p] - C_33[p]*minus_Q_23[p];
    QC0_31 = C0_12[p]*Q0_32[p] - C0_11[p]*minus_Q0_22[p] - C0_13[p]*minus_Q0_33[p];
    QC_31 = C_12[p]*Q_32[p] - C_11[p]*minus_Q_22[p] - C_13[p]*minus_Q_33[p];
    QC0_32 = C0_22[p]*Q0_32[p] - v62 - C0_23[p]*minus_Q0_33[p];
    QC_32 = C_22[p]*Q_32[p] - v63 - C_23[p]*minus_Q_33[p];
    QC0_33 = C0_23[p]*Q0_32[p] - C0_13[p]*minus_Q0_22[p] - C0_33[p]*minus_Q0_33[p];
    QC_33 = C_23[p]*Q_32[p] - C_13[p]*minus_Q_22[p] - C_33[p]*minus_Q_33[p];
    QC0Q_11[p] = N0_13[p]*QC0_13 + (N0_11[p]*QC0_11 + N0_12[p]*QC0_12);
    QCQ_11[p] = N_13[p]*QC_13 + (N_11[p]*QC_11 + N_12[p]*QC_12);
    QC0Q_22[p] = Q0_21[p]*QC0_21 - minus_Q0_22[p]*QC0_22 - minus_Q0_23[p]*QC0_23;
    QCQ_22[p] = Q_21[p]*QC_21 - minus_Q_22[p]*QC_22 - minus_Q_23[p]*QC_23;
    QC0Q_33[p] = Q0_32[p]*QC0_32 - minus_Q0_22[p]*QC0_31 - minus_Q0_33[p]*QC0_33;
    QCQ_33[p] = Q_32[p]*QC_32 - minus_Q_22[p]*QC_31 - minus_Q_33[p]*QC_33;
    QC0Q_23[p] = Q0_32[p]*QC0_22 - minus_Q0_22[p]*QC0_21 - minus_Q0_33[p]*QC0_23;
    QCQ_23[p] = Q_32[p]*QC_22 - minus_Q_22[p]*QC_21 - minus_Q_33[p]*QC_23;
    v64[p] = 0.5*(QC0Q_33[p] - QC0Q_22[p]);
    v65[p] = v64[p]*v64[p] + QC0Q_23[p]*QC0Q_23[p] + LEAST_GAP2;
    v66[p] = 0.5*(QCQ_33[p] - QCQ_22[p]);
    v67[p] = LEAST_GAP2 + (v66[p]*v66[p] + QCQ_23[p]*QCQ_23[p]);
  }
  for (int p = 0; p < LANES; p++) {
    v68[p] = sqrt(v65[p]);
  }
  umatgen_log(QC0Q_11, ln_eigen0_1);
  for (int p = 0; p < LANES; p++) {
    v69[p] = sqrt(v67[p]);
  }
  umatgen_log(QCQ_11, ln_eigen_1);
  for (int p = 0; p < LANES; p++) {
    // Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without iteration. Side by
    // side: Eigenvalues and eigenvectors (the rows of N) of C = F^T F, without iteration
    tan_turn0[p] = QC0Q_23[p]*(1/(v64[p] + copysign(v68[p], v64[p])));
    tan_turn[p] = QCQ_23[p]*(1/(v66[p] + copysign(v69[p], v66[p])));
    v70 = QC0Q_23[p]*tan_turn0[p];
    eigen0_2[p] = QC0Q_22[p] - v70;
    v71 = QCQ_23[p]*tan_turn[p];
    eigen_2[p] = QCQ_22[p] - v71;
    eigen0_3[p] = QC0Q_33[p] + v70;
    eigen_3[p] = QCQ_33[p] + v71;
    v72[p] = 1 + tan_turn0[p]*tan_turn0[p];
    v73[p] = -alpha_N3*ln_eigen0_1[p];
    v74[p] = 1 + tan_turn[p]*tan_turn[p];
    v75[p] = alpha_N3*ln_eigen_1[p];
    v76[p] = alpha_N1*ln_eigen_1[p];
    v77[p] = alpha_N2*ln_eigen_1[p];
  }
  for (int p = 0; p < LANES; p++) {
    v78[p] = sqrt(v72[p]);
  }
  umatgen_log(eigen0_2, ln_eigen0_2);
  umatgen_log(eigen0_3, ln_eigen0_3);
  umatgen_exp(v73, eigen_C0p1_1);
  for (int p = 0; p < LANES; p++) {
    v79[p] = sqrt(v74[p]);
  }
  umatgen_log(eigen_2, ln_eigen_2);
  umatgen_log(eigen_3, ln_eigen_3);
  umatgen_exp(v75, eigen_Cp1_1);
  umatgen_exp(v76, eigen_Cp2_1);
  umatgen_exp(v77, eigen_Cp3_1);
  for (int p = 0; p < LANES; p++) {
    v80[p] = -alpha_N3*ln_eigen0_2[p];
    v81[p] = -alpha_N3*ln_eigen0_3[p];
    v82[p] = alpha_N3*ln_eigen_2[p];
    v83[p] = alpha_N3*ln_eigen_3[p];
    v84[p] = alpha_N1*ln_eigen_2[p];
    v85[p] = alpha_N1*ln_eigen_3[p];
    v86[p] = alpha_N2*ln_eigen_2[p];
    v87[p] = alpha_N2*ln_eigen_3[p];
  }
  umatgen_exp(v80, eigen_C0p1_2);
  umatgen_exp(v81, eigen_C0p1_3);
  umatgen_exp(v82, eigen_Cp1_2);
  umatgen_exp(v83, eigen_Cp1_3);
  umatgen_exp(v84, eigen_Cp2_2);
  umatgen_exp(v85, eigen_Cp2_3);
  umatgen_exp(v86, eigen_Cp3_2);
  umatgen_exp(v87, eigen_Cp3_3);
  mu_N3 = props[6];
  v88 = mu_N3*(1/alpha_N3);
  v89 = 1.5*v88;
  x_N3 = rate_N3*dt;
  if (x_N3 < SMALL_X) {
    v90 = x_N3*x_N3;
    v91 = v90*v90;
    v92 = 0.5 - SIXTH*x_N3 + (1.0/24 - 1.0/120*x_N3)*v90 + (1.0/720 - 1.0/5040*x_N3 + (1.0/40320 -
        1.0/362880*x_N3)*v90)*v91;
    series_N3 = v92 + 1.0/3628800*(v91*v91);
    m_N3 = 1 - x_N3*series_N3;
    e_N3 = 1 - x_N3*m_N3;
    early_N3 = 0.5*m_N3;
  } else {
    v93 = x_N3 < LARGEST_X ? x_N3 : LARGEST_X;
    e_N3 = exp(-v93);
    m_N3_v2 = 1/(NEAR_ZERO + x_N3)*(1 - e_N3);
    early_N3 = 0.5*m_N3_v2;
  }
  w0_N3 = x_N3*early_N3;
  v94 = 1/alpha_N1;
  mu_N1 = props[0];
  v95 = 0.5*mu_N1;
  v96 = 1/alpha_N2;
  mu_N2 = props[3];
  v97 = 0.5*mu_N2;
  dW_N1_dtrCp2 = v94*v95;
  dW_N2_dtrCp3 = v96*v97;
  c_H1_N3 = 0.5*v88;
  v98 = 1 + v1;
  binomial_Cp1_2 = alpha_N3*(0.5*(alpha_N3 - 1));
  binomial_Cp1_3 = binomial_Cp1_2*(THIRD*(alpha_N3 - 2));
  binomial_Cp1_4 = binomial_Cp1_3*(0.25*(alpha_N3 - 3));
  binomial_Cp1_5 = binomial_Cp1_4*(0.2*(alpha_N3 - 4));
  binomial_Cp1_6 = binomial_Cp1_5*(SIXTH*(alpha_N3 - 5));
  binomial_Cp1_7 = binomial_Cp1_6*(1.0/7*(alpha_N3 - 6));
  binomial_Cp1_8 = binomial_Cp1_7*(0.125*(alpha_N3 - 7));
  binomial_Cp1_9 = binomial_Cp1_8*(1.0/9*(alpha_N3 - 8));
  binomial_Cp1_10 = binomial_Cp1_9*(0.1*(alpha_N3 - 9));
  binomial_Cp1_11 = binomial_Cp1_10*(1.0/11*(alpha_N3 - 10));
  dissipated_fraction_N3 = x_N3*(early_N3 + early_N3)*(1/(1 + e_N3));
  for (int p = 0; p < LANES; p++) {
    // Functions of the volume ratios. A name gives the power: m is minus, so J_m2_3 would be
    // J^(-2/3)
    J_m1 = 1/J[p];
    v99 = v39[p]*v39[p];
    v100 = v99*v99;
    v101 = 1 + 0.5*v39[p] + (SIXTH + 1.0/24*v39[p])*v99 + (1.0/120 + 1.0/720*v39[p] + (1.0/5040 +
        1.0/40320*v39[p])*v99)*v100;
    v102 = v101 + (1.0/362880 + 1.0/3628800*v39[p])*(v100*v100);
    v103 = copysign(0.5, v99 - SMALL_SQUARE);
    v104 = 0.5 - v103;
    v105 = 0.5 + v103;
    J0_2_alpha_beta = (1 + v39[p]*v102)*v104 + v45[p]*v105;
    J0_2_alpha_beta_p_1 = J0[p]*J0_2_alpha_beta;
    v106 = v41[p]*v41[p];
    v107 = v106*v106;
    v108 = 1 + 0.5*v41[p] + (SIXTH + 1.0/24*v41[p])*v106 + (1.0/120 + 1.0/720*v41[p] + (1.0/5040 +
        1.0/40320*v41[p])*v106)*v107;
    v109 = v108 + (1.0/362880 + 1.0/3628800*v41[p])*(v107*v107);
    v110 = copysign(0.5, v106 - SMALL_SQUARE);
    v111 = 0.5 - v110;
    v112 = 0.5 + v110;
    J_2_alpha_beta = (1 + v41[p]*v109)*v111 + v47[p]*v112;
    J_m2_alpha_beta = 1/J_2_alpha_beta;
    v113 = v42[p]*v42[p];
    v114 = v113*v113;
    v115 = 1 + 0.5*v42[p] + (SIXTH + 1.0/24*v42[p])*v113 + (1.0/120 + 1.0/720*v42[p] + (1.0/5040 +
        1.0/40320*v42[p])*v113)*v114;
    v116 = v115 + (1.0/362880 + 1.0/3628800*v42[p])*(v114*v114);
    v117 = copysign(0.5, v113 - SMALL_SQUARE);
    v118 = 0.5 - v117;
    v119 = 0.5 + v117;
    J_2_alpha_beta_v2 = (1 + v42[p]*v116)*v118 + v48[p]*v119;
    J_m2_alpha_beta_v2 = 1/J_2_alpha_beta_v2;
    v120 = v43[p]*v43[p];
    v121 = v120*v120;
    v122 = 1 + 0.5*v43[p] + (SIXTH + 1.0/24*v43[p])*v120 + (1.0/120 + 1.0/720*v43[p] + (1.0/5040 +
        1.0/40320*v43[p])*v120)*v121;
    v123 = v122 + (1.0/362880 + 1.0/3628800*v43[p])*(v121*v121);
    v124 = copysign(0.5, v120 - SMALL_SQUARE);
    v125 = 0.5 - v124;
    v126 = 0.5 + v124;
    J_2_alpha_beta_v3 = (1 + v43[p]*v123)*v125 + v49[p]*v126;
    J_m2_alpha_beta_v3 = 1/J_2_alpha_beta_v3;
    // boxcox(J, p) = (J^p - 1)/p
    boxcoxJ0_2_alpha_beta = lnJ0[p]*(v102*v104 + (v45[p] - 1)*(1/(v39[p] + copysign(NEAR_ZERO,
        v39[p])))*v105);
    boxcoxJ_2_alpha_beta = lnJ[p]*(v109*v111 + (v47[p] - 1)*(1/(v41[p] + copysign(NEAR_ZERO,
        v41[p])))*v112);
    boxcoxJ_m2_alpha_beta = boxcoxJ_2_alpha_beta*J_m2_alpha_beta;
    boxcoxJ_2_alpha_beta_v2 = lnJ[p]*(v116*v118 + (v48[p] - 1)*(1/(v42[p] + copysign(NEAR_ZERO,
        v42[p])))*v119);
    boxcoxJ_m2_alpha_beta_v2 = boxcoxJ_2_alpha_beta_v2*J_m2_alpha_beta_v2;
    boxcoxJ_2_alpha_beta_v3 = lnJ[p]*(v123*v125 + (v49[p] - 1)*(1/(v43[p] + copysign(NEAR_ZERO,
        v43[p])))*v126);
    boxcoxJ_m2_alpha_beta_v3 = boxcoxJ_2_alpha_beta_v3*J_m2_alpha_beta_v3;
    // Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without iteration. Side by
    // side: Eigenvalues and eigenvectors (the rows of N) of C = F^T F, without iteration
    cos_turn0 = 1/v78[p];
    cos_turn = 1/v79[p];
    v127 = minus_Q0_22[p]*tan_turn0[p];
    N0_21 = cos_turn0*(Q0_21[p] + v127);
    v128 = minus_Q_22[p]*tan_turn[p];
    N_21 = cos_turn*(Q_21[p] + v128);
    minus_N0_22 = cos_turn0*(minus_Q0_22[p] + Q0_32[p]*tan_turn0[p]);
    minus_N_22 = cos_turn*(minus_Q_22[p] + Q_32[p]*tan_turn[p]);
    N0_23 = cos_turn0*(minus_Q0_33[p]*tan_turn0[p] - minus_Q0_23[p]);
    N_23 = cos_turn*(minus_Q_33[p]*tan_turn[p] - minus_Q_23[p]);
    N0_31 = cos_turn0*(Q0_21[p]*tan_turn0[p] - minus_Q0_22[p]);
    N_31 = cos_turn*(Q_21[p]*tan_turn[p] - minus_Q_22[p]);
    N0_32 = cos_turn0*(Q0_32[p] - v127);
    N_32 = cos_turn*(Q_32[p] - v128);
    minus_N0_33 = cos_turn0*(minus_Q0_33[p] + minus_Q0_23[p]*tan_turn0[p]);
    minus_N_33 = cos_turn*(minus_Q_33[p] + minus_Q_23[p]*tan_turn[p]);
    FN_11 = f1[AT13*LANES + p]*N_13[p] + (f1[AT11*LANES + p]*N_11[p] + f1[AT12*LANES + p]*N_12[p]);
    FN_12 = f1[AT13*LANES + p]*N_23 + (f1[AT11*LANES + p]*N_21 - f1[AT12*LANES + p]*minus_N_22);
    FN_13 = f1[AT11*LANES + p]*N_31 + f1[AT12*LANES + p]*N_32 - f1[AT13*LANES + p]*minus_N_33;
    FN_21 = f1[AT23*LANES + p]*N_13[p] + (f1[AT21*LANES + p]*N_11[p] + f1[AT22*LANES + p]*N_12[p]);
    FN_22 = f1[AT23*LANES + p]*N_23 + (f1[AT21*LANES + p]*N_21 - f1[AT22*LANES + p]*minus_N_22);
    FN_23 = f1[AT21*LANES + p]*N_31 + f1[AT22*LANES + p]*N_32 - f1[AT23*LANES + p]*minus_N_33;
    FN_31 = f1[AT33*LANES + p]*N_13[p] + (f1[AT31*LANES + p]*N_11[p] + f1[AT32*LANES + p]*N_12[p]);
    FN_32 = f1[AT33*LANES + p]*N_23 + (f1[AT31*LANES + p]*N_21 - f1[AT32*LANES + p]*minus_N_22);
    FN_33 = f1[AT31*LANES + p]*N_31 + f1[AT32*LANES + p]*N_32 - f1[AT33*LANES + p]*minus_N_33;
    // The powers C0p1, C0p2, ... of C0: each has the eigenvalues exp(a ln eigenvalue)
    C0p1_11 = eigen_C0p1_3[p]*(N0_31*N0_31) + (v54[p]*eigen_C0p1_1[p] +
        eigen_C0p1_2[p]*(N0_21*N0_21));
    C0p1_22 = eigen_C0p1_3[p]*(N0_32*N0_32) + (v60[p]*eigen_C0p1_1[p] +
        eigen_C0p1_2[p]*(minus_N0_22*minus_N0_22));
    C0p1_33 = eigen_C0p1_3[p]*(minus_N0_33*minus_N0_33) + (eigen_C0p1_1[p]*(N0_13[p]*N0_13[p]) +
        eigen_C0p1_2[p]*(N0_23*N0_23));
    C0p1_12 = eigen_C0p1_3[p]*(N0_31*N0_32) + (v58[p]*eigen_C0p1_1[p] -
        eigen_C0p1_2[p]*(N0_21*minus_N0_22));
    C0p1_13 = eigen_C0p1_1[p]*(N0_11[p]*N0_13[p]) + eigen_C0p1_2[p]*(N0_21*N0_23) -
        eigen_C0p1_3[p]*(N0_31*minus_N0_33);
    C0p1_23 = eigen_C0p1_1[p]*(N0_12[p]*N0_13[p]) - eigen_C0p1_2[p]*(minus_N0_22*N0_23) -
        eigen_C0p1_3[p]*(N0_32*minus_N0_33);
    // The powers Cp1, Cp2, ... of C: each has the eigenvalues exp(a ln eigenvalue)
    trCp2 = eigen_Cp2_3[p] + (eigen_Cp2_1[p] + eigen_Cp2_2[p]);
    trCp3 = eigen_Cp3_3[p] + (eigen_Cp3_1[p] + eigen_Cp3_2[p]);
    Cp1_11[p] = eigen_Cp1_3[p]*(N_31*N_31) + (v57[p]*eigen_Cp1_1[p] + eigen_Cp1_2[p]*(N_21*N_21));
    Cp1_22[p] = eigen_Cp1_3[p]*(N_32*N_32) + (v61[p]*eigen_Cp1_1[p] +
        eigen_Cp1_2[p]*(minus_N_22*minus_N_22));
    Cp1_33[p] = eigen_Cp1_3[p]*(minus_N_33*minus_N_33) + (eigen_Cp1_1[p]*(N_13[p]*N_13[p]) +
        eigen_Cp1_2[p]*(N_23*N_23));
    Cp1_12 = eigen_Cp1_3[p]*(N_31*N_32) + (v59[p]*eigen_Cp1_1[p] -
        eigen_Cp1_2[p]*(N_21*minus_N_22));
    Cp1_13 = eigen_Cp1_1[p]*(N_11[p]*N_13[p]) + eigen_Cp1_2[p]*(N_21*N_23) -
        eigen_Cp1_3[p]*(N_31*minus_N_33);
    Cp1_23 = eigen_Cp1_1[p]*(N_12[p]*N_13[p]) - eigen_Cp1_2[p]*(minus_N_22*N_23) -
        eigen_Cp1_3[p]*(N_32*minus_N_33);
    twice_Cp1_12 = 2*Cp1_12;
    twice_Cp1_13 = 2*Cp1_13;
    twice_Cp1_23 = 2*Cp1_23;
    // History of N3: H = e (stored + unit) + born A, where A is taken at the start of the step,
    // unit is A when undeformed, and born = w0 + e w1 with the w1 of the step before. Components
    // run as in the state
    born_N3 = w0_N3 + state[N3_NEWEST*LANES + p]*e_N3;
    born_H1_N3 = J0[p]*born_N3;
    H1_N3_11[p] = e_N3*(1 + state[p]) + C0p1_11*born_H1_N3;
    H1_N3_22[p] = e_N3*(1 + state[1*LANES + p]) + C0p1_22*born_H1_N3;
    H1_N3_33[p] = e_N3*(1 + state[2*LANES + p]) + C0p1_33*born_H1_N3;
    H1_N3_12 = e_N3*state[3*LANES + p] + C0p1_12*born_H1_N3;
    H1_N3_13 = e_N3*state[4*LANES + p] + C0p1_13*born_H1_N3;
    H1_N3_23 = e_N3*state[5*LANES + p] + C0p1_23*born_H1_N3;
    born_H2_N3 = J0_2_alpha_beta_p_1*born_N3;
    H2_N3 = born_H2_N3 + e_N3*(1 + state[6*LANES + p]);
    born_REST_N3 = (mu_N3*(J0[p]*boxcoxJ0_2_alpha_beta) - J0[p]*v89)*born_N3;
    REST_N3 = born_REST_N3 + e_N3*(state[7*LANES + p] - v89);
    // Permanent networks: the invariants, the energy W, and its derivatives by the traces of the
    // powers of C
    trC_N1_less_3 = trCp2 - 3;
    W_N1 = v95*(trC_N1_less_3*v94) - mu_N1*boxcoxJ_m2_alpha_beta_v2;
    trC_N2_less_3 = trCp3 - 3;
    W_N2 = v97*(trC_N2_less_3*v96) - mu_N2*boxcoxJ_m2_alpha_beta_v3;
    W = W_N1 + W_N2;
    // Contractions: the energy of a term is its coefficient c, times a function of J, times H
    // contracted with a power of C on each pair of indices. HC is H : C, HCC is HC : C, and so on;
    // those with one or two pairs left give the first and second derivatives
    H1Cp1_N3 = H1_N3_13*twice_Cp1_13 + H1_N3_23*twice_Cp1_23 + (H1_N3_11[p]*Cp1_11[p] +
        H1_N3_22[p]*Cp1_22[p] + (H1_N3_33[p]*Cp1_33[p] + H1_N3_12*twice_Cp1_12));
    // Cauchy stress: sigma = B S B^T + mean I. For a function of the eigenvalues, S = 2/J dW/dC in
    // the axes N of C, and B = F N. mean = 1/J dW/dL, with L = ln J
    two_over_J = 2*J_m1;
    Sfactor_H1_N3 = c_H1_N3*two_over_J;
    S_11 = H1_N3_11[p]*Sfactor_H1_N3;
    S_22 = H1_N3_22[p]*Sfactor_H1_N3;
    S_33 = H1_N3_33[p]*Sfactor_H1_N3;
    S_12 = H1_N3_12*Sfactor_H1_N3;
    S_13 = H1_N3_13*Sfactor_H1_N3;
    S_23 = H1_N3_23*Sfactor_H1_N3;
    NS_11 = N_13[p]*S_13 + (N_11[p]*S_11 + N_12[p]*S_12);
    NS_12 = N_13[p]*S_23 + (N_11[p]*S_12 + N_12[p]*S_22);
    NS_13 = N_13[p]*S_33 + (N_11[p]*S_13 + N_12[p]*S_23);
    NS_21 = N_23*S_13 + (N_21*S_11 - minus_N_22*S_12);
    NS_22 = N_23*S_23 + (N_21*S_12 - minus_N_22*S_22);
    NS_23 = N_23*S_33 + (N_21*S_13 - minus_N_22*S_23);
    NS_31 = N_31*S_11 + N_32*S_12 - minus_N_33*S_13;
    NS_32 = N_31*S_12 + N_32*S_22 - minus_N_33*S_23;
    NS_33 = N_31*S_13 + N_32*S_23 - minus_N_33*S_33;
    NSN_11 = N_13[p]*NS_13 + (N_11[p]*NS_11 + N_12[p]*NS_12);
    NSN_22 = N_23*NS_23 + (N_21*NS_21 - minus_N_22*NS_22);
    NSN_33 = N_31*NS_31 + N_32*NS_32 - minus_N_33*NS_33;
    NSN_12 = N_23*NS_13 + (N_21*NS_11 - minus_N_22*NS_12);
    NSN_13 = N_31*NS_11 + N_32*NS_12 - minus_N_33*NS_13;
    NSN_23 = N_31*NS_21 + N_32*NS_22 - minus_N_33*NS_23;
    inverse_eigen_1 = 1/QCQ_11[p];
    first_Cp1_11 = inverse_eigen_1*(alpha_N3*eigen_Cp1_1[p]);
    Sfactor_trCp2 = dW_N1_dtrCp2*two_over_J;
    first_Cp2_11 = alpha_N1*eigen_Cp2_1[p]*inverse_eigen_1;
    Sfactor_trCp3 = two_over_J*dW_N2_dtrCp3;
    first_Cp3_11 = inverse_eigen_1*(alpha_N2*eigen_Cp3_1[p]);
    S_11_v2 = NSN_11*first_Cp1_11 + (Sfactor_trCp2*first_Cp2_11 + Sfactor_trCp3*first_Cp3_11);
    inverse_eigen_2 = 1/eigen_2[p];
    first_Cp1_22 = inverse_eigen_2*(alpha_N3*eigen_Cp1_2[p]);
    first_Cp2_22 = inverse_eigen_2*(alpha_N1*eigen_Cp2_2[p]);
    first_Cp3_22 = inverse_eigen_2*(alpha_N2*eigen_Cp3_2[p]);
    S_22_v2 = NSN_22*first_Cp1_22 + (Sfactor_trCp2*first_Cp2_22 + Sfactor_trCp3*first_Cp3_22);
    inverse_eigen_3 = 1/eigen_3[p];
    first_Cp1_33 = inverse_eigen_3*(alpha_N3*eigen_Cp1_3[p]);
    first_Cp2_33 = inverse_eigen_3*(alpha_N1*eigen_Cp2_3[p]);
    first_Cp3_33 = inverse_eigen_3*(alpha_N2*eigen_Cp3_3[p]);
    S_33_v2 = NSN_33*first_Cp1_33 + (Sfactor_trCp2*first_Cp2_33 + Sfactor_trCp3*first_Cp3_33);
    gap_12 = QCQ_11[p] - eigen_2[p];
    relative_gap_12 = gap_12*inverse_eigen_2;
    series1_Cp1_12 = binomial_Cp1_10 + relative_gap_12*binomial_Cp1_11;
    series2_Cp1_12 = binomial_Cp1_9 + relative_gap_12*series1_Cp1_12;
    series3_Cp1_12 = binomial_Cp1_8 + relative_gap_12*series2_Cp1_12;
    series4_Cp1_12 = binomial_Cp1_7 + relative_gap_12*series3_Cp1_12;
    series5_Cp1_12 = binomial_Cp1_6 + relative_gap_12*series4_Cp1_12;
    series6_Cp1_12 = binomial_Cp1_5 + relative_gap_12*series5_Cp1_12;
    series7_Cp1_12 = binomial_Cp1_4 + relative_gap_12*series6_Cp1_12;
    series8_Cp1_12 = binomial_Cp1_3 + relative_gap_12*series7_Cp1_12;
    series9_Cp1_12 = binomial_Cp1_2 + relative_gap_12*series8_Cp1_12;
    distance_Cp1_12 = fabs(relative_gap_12)*v98;
    v129 = copysign(0.5, distance_Cp1_12 - NEAR_EQUAL);
    inverse_gap_12 = 1/(gap_12 + copysign(NEAR_ZERO, gap_12));
    first_Cp1_12 = inverse_eigen_2*(eigen_Cp1_2[p]*(alpha_N3 + relative_gap_12*series9_Cp1_12))*(0.5
        - v129) + inverse_gap_12*(eigen_Cp1_1[p] - eigen_Cp1_2[p])*(0.5 + v129);
    S_12_v2 = NSN_12*first_Cp1_12;
    gap_13 = QCQ_11[p] - eigen_3[p];
    relative_gap_13 = gap_13*inverse_eigen_3;
    series1_Cp1_13 = binomial_Cp1_10 + relative_gap_13*binomial_Cp1_11;
    series2_Cp1_13 = binomial_Cp1_9 + relative_gap_13*series1_Cp1_13;
    series3_Cp1_13 = binomial_Cp1_8 + relative_gap_13*series2_Cp1_13;
    series4_Cp1_13 = binomial_Cp1_7 + relative_gap_13*series3_Cp1_13;
    series5_Cp1_13 = binomial_Cp1_6 + relative_gap_13*series4_Cp1_13;
    series6_Cp1_13 = binomial_Cp1_5 + relative_gap_13*series5_Cp1_13;
    series7_Cp1_13 = binomial_Cp1_4 + relative_gap_13*series6_Cp1_13;
    series8_Cp1_13 = binomial_Cp1_3 + relative_gap_13*series7_Cp1_13;
    series9_Cp1_13 = binomial_Cp1_2 + relative_gap_13*series8_Cp1_13;
    distance_Cp1_13 = fabs(relative_gap_13)*v98;
    v130 = copysign(0.5, distance_Cp1_13 - NEAR_EQUAL);
    inverse_gap_13 = 1/(gap_13 + copysign(NEAR_ZERO, gap_13));
    first_Cp1_13 = inverse_eigen_3*(eigen_Cp1_3[p]*(alpha_N3 + relative_gap_13*series9_Cp1_13))*(0.5
        - v130) + inverse_gap_13*(eigen_Cp1_1[p] - eigen_Cp1_3[p])*(0.5 + v130);
    S_13_v2 = NSN_13*first_Cp1_13;
    gap_23 = eigen_2[p] - eigen_3[p];
    relative_gap_23 = inverse_eigen_3*gap_23;
    series1_Cp1_23 = binomial_Cp1_10 + relative_gap_23*binomial_Cp1_11;
    series2_Cp1_23 = binomial_Cp1_9 + relative_gap_23*series1_Cp1_23;
    series3_Cp1_23 = binomial_Cp1_8 + relative_gap_23*series2_Cp1_23;
    series4_Cp1_23 = binomial_Cp1_7 + relative_gap_23*series3_Cp1_23;
    series5_Cp1_23 = binomial_Cp1_6 + relative_gap_23*series4_Cp1_23;
    series6_Cp1_23 = binomial_Cp1_5 + relative_gap_23*series5_Cp1_23;
    series7_Cp1_23 = binomial_Cp1_4 + relative_gap_23*series6_Cp1_23;
    series8_Cp1_23 = binomial_Cp1_3 + relative_gap_23*series7_Cp1_23;
    series9_Cp1_23 = binomial_Cp1_2 + relative_gap_23*series8_Cp1_23;
    distance_Cp1_23 = fabs(relative_gap_23)*v98;
    v131 = copysign(0.5, distance_Cp1_23 - NEAR_EQUAL);
    inverse_gap_23 = 1/(gap_23 + copysign(NEAR_ZERO, gap_23));
    first_Cp1_23 = inverse_eigen_3*(eigen_Cp1_3[p]*(alpha_N3 + relative_gap_23*series9_Cp1_23))*(0.5
        - v131) + inverse_gap_23*(eigen_Cp1_2[p] - eigen_Cp1_3[p])*(0.5 + v131);
    S_23_v2 = NSN_23*first_Cp1_23;
    BS_11 = FN_13*S_13_v2 + (FN_11*S_11_v2 + FN_12*S_12_v2);
    BS_12 = FN_13*S_23_v2 + (FN_11*S_12_v2 + FN_12*S_22_v2);
    BS_13 = FN_13*S_33_v2 + (FN_11*S_13_v2 + FN_12*S_23_v2);
    BS_21 = FN_23*S_13_v2 + (FN_21*S_11_v2 + FN_22*S_12_v2);
    BS_22 = FN_23*S_23_v2 + (FN_21*S_12_v2 + FN_22*S_22_v2);
    BS_23 = FN_23*S_33_v2 + (FN_21*S_13_v2 + FN_22*S_23_v2);
    BS_31 = FN_33*S_13_v2 + (FN_31*S_11_v2 + FN_32*S_12_v2);
    BS_32 = FN_33*S_23_v2 + (FN_31*S_12_v2 + FN_32*S_22_v2);
    BS_33 = FN_33*S_33_v2 + (FN_31*S_13_v2 + FN_32*S_23_v2);
    BSB_11 = FN_13*BS_13 + (FN_11*BS_11 + FN_12*BS_12);
    BSB_22 = FN_23*BS_23 + (FN_21*BS_21 + FN_22*BS_22);
    BSB_33 = FN_33*BS_33 + (FN_31*BS_31 + FN_32*BS_32);
    BSB_12[p] = FN_23*BS_13 + (FN_21*BS_11 + FN_22*BS_12);
    BSB_13[p] = FN_33*BS_13 + (FN_31*BS_11 + FN_32*BS_12);
    BSB_23[p] = FN_33*BS_23 + (FN_31*BS_21 + FN_32*BS_22);
    minus_dW_N1_dlnJ = mu_N1*J_m2_alpha_beta_v2;
    minus_dW_N2_dlnJ = mu_N2*J_m2_alpha_beta_v3;
    minus_mean = J_m1*(H2_N3*(mu_N3*J_m2_alpha_beta) + (minus_dW_N1_dlnJ + minus_dW_N2_dlnJ));
    sigma_11[p] = BSB_11 - minus_mean;
    sigma_22[p] = BSB_22 - minus_mean;
    sigma_33[p] = BSB_33 - minus_mean;
    // Energy and dissipation: a branch loses the fraction tanh(x/2) of the sum of its energies at
    // both ends
    energy_N3 = REST_N3 + (c_H1_N3*H1Cp1_N3 - boxcoxJ_m2_alpha_beta*(mu_N3*H2_N3));
    total_energy = W + energy_N3;
    total_dissipation = dissipated_fraction_N3*(energy_N3 + state[N3_ENERGY*LANES + p]);
    state[p] = H1_N3_11[p] - 1;
    state[1*LANES + p] = H1_N3_22[p] - 1;
    state[2*LANES + p] = H1_N3_33[p] - 1;
    state[3*LANES + p] = H1_N3_12;
    state[4*LANES + p] = H1_N3_13;
    state[5*LANES + p] = H1_N3_23;
    state[6*LANES + p] = H2_N3 - 1;
    state[7*LANES + p] = v89 + REST_N3;
    stress[p] = sigma_11[p];
    stress[1*LANES + p] = sigma_22[p];
    stress[2*LANES + p] = sigma_33[p];
    stress[3*LANES + p] = BSB_12[p];
    stress[4*LANES + p] = BSB_13[p];
    stress[5*LANES + p] = BSB_23[p];
    energy[p] = total_energy;
    dissipation[p] = total_dissipation;
    state[N3_NEWEST*LANES + p] = w0_N3;
    state[N3_ENERGY*LANES + p] = energy_N3;
    v132[p] = fabs(w0_N3 + (sigma_11[p] + sigma_22[p] + (BSB_12[p] + sigma_33[p]) + (BSB_13[p] +
        BSB_23[p] + (total_dissipation + total_energy))));
  }
  for (int p = 0; p < LANES; p++) {
    if (!(v132[p] < NEAR_OVERFLOW)) return STATUS_NOT_FINITE;
  }
  size_H1_N3 = fabs(c_H1_N3);
  v133 = 2*v1;
  v134 = v133*size_H1_N3;
  for (int p = 0; p < LANES; p++) {
    stress_and_modulus = v134 + J[p]*(fabs(BSB_13[p]) + fabs(BSB_23[p]) + (fabs(sigma_11[p]) +
        fabs(sigma_22[p]) + (fabs(sigma_33[p]) + fabs(BSB_12[p]))));
    largest_H1_N3 = fabs(Cp1_33[p]*(size_H1_N3 + H1_N3_33[p]*size_H1_N3) + (Cp1_11[p]*(size_H1_N3 +
        H1_N3_11[p]*size_H1_N3) + Cp1_22[p]*(size_H1_N3 + H1_N3_22[p]*size_H1_N3)));
    v135[p] = stress_and_modulus*ROUNDING_LIMIT - v133*largest_H1_N3*rounding;
  }
  for (int p = 0; p < LANES; p++) {
    if (!(v135[p] >= 0)) return STATUS_PRECISION;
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
// umatgen checksum f98defaa: a rebuild saves this file if edited
