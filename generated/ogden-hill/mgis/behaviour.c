// Finite-strain behaviour for MFront's generic interface, written by umatgen 0.3.0. To change it,
// change the material and build again. The values of the constants are in the input card.
//
// Contents, by line
//    125  umatgen1_point: One step of one point
//    258    The constants
//    285    Functions of the volume ratios
//    377    Eigenvalues and eigenvectors (the rows of N) of C0 = ...
//    552    Weights of N3
//    570    The powers C0p1, C0p2, ..
//    588    The powers Cp1, Cp2, ..
//    613    History of N3
//    642    Cauchy stress
//    889    Accuracy
//    959    Tangent, from the curvature of the powers of C
//   1193    Tangent at a fixed L
//   1209    Tangent, with the change of volume
//   1255  umatgen_unpack: A deformation gradient of the interface as ...
//   1268  umatgen_invert: The inverse g of F
//   1285  umatgen_piola: The Piola-Kirchhoff stresses P = J s F^-T ...
//   1307  umatgen_by_gradient: The change of the stress by each ...
//   1334  umatgen_first_by_gradient: dP/dF, from dP = dtau F^-T - P ...
//   1389  umatgen_second_by_strain: dS/dE = J Q c Q^T
//   1454  umatgen_tangent: The tangent that the solver asks for, ...
//   1487  umatgen_stress: The stress that the solver asks for
//   1516  umatgen_fail: The interface's failure
//   1539  umatgen_integrate1: One step of OGDEN_HILL
//   1591  OGDEN_HILL_Tridimensional: The entry point
//   1596  OGDEN_HILL_PlaneStrain: The entry point
//   1601  OGDEN_HILL_GeneralisedPlaneStrain: The entry point
//   1606  OGDEN_HILL_Axisymmetrical: The entry point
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
enum { N3_NEWEST = 8, N3_ENERGY = 9 };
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

// One step of OGDEN_HILL. K[0] says what is wanted: below 0 only a stiffness at the start of the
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
  double scratch[10], *state = predicting ? scratch : data->s1.state;
  int status;
  if (measure < CAUCHY || measure > PK1 || kind < DSIG_DF || kind > DTAU_DDF) return
      umatgen_fail(data, STATUS_PROCEDURE);
  umatgen_unpack(end->gradient, dimension, f1);
  // A step starts exactly where the last one ended. Solvers do not all say so: OpenGeoSys gives the
  // new temperature as the old one too, and with F-bar another old F.
  const int state_count = 10, at_temperature = 9, at_fields = 10, at_started = at_fields + 0,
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
UMATGEN_EXPORT int OGDEN_HILL_Tridimensional(umatgen_data *data) {
  return umatgen_integrate1(3, data);
}

// The entry point.
UMATGEN_EXPORT int OGDEN_HILL_PlaneStrain(umatgen_data *data) {
  return umatgen_integrate1(2, data);
}

// The entry point.
UMATGEN_EXPORT int OGDEN_HILL_GeneralisedPlaneStrain(umatgen_data *data) {
  return umatgen_integrate1(2, data);
}

// The entry point.
UMATGEN_EXPORT int OGDEN_HILL_Axisymmetrical(umatgen_data *data) {
  return umatgen_integrate1(2, data);
}

// The description of OGDEN_HILL.
UMATGEN_EXPORT const char *const OGDEN_HILL_mfront_ept = "OGDEN_HILL";
UMATGEN_EXPORT const char *const OGDEN_HILL_mfront_interface = "Generic";
UMATGEN_EXPORT const char *const OGDEN_HILL_src = "umatgen 0.3.0";
UMATGEN_EXPORT const unsigned short OGDEN_HILL_api_version = 1;
UMATGEN_EXPORT const unsigned short OGDEN_HILL_mfront_mkt = 1; /* a behaviour */
UMATGEN_EXPORT const unsigned short OGDEN_HILL_BehaviourType = 2; /* at finite strain */
UMATGEN_EXPORT const unsigned short OGDEN_HILL_BehaviourKinematic = 3; /* from F to stress */
UMATGEN_EXPORT const unsigned short OGDEN_HILL_SymmetryType = 0; /* isotropic */
UMATGEN_EXPORT const unsigned short OGDEN_HILL_ElasticSymmetryType = 0;
UMATGEN_EXPORT const unsigned short OGDEN_HILL_nMainVariables = 1;
UMATGEN_EXPORT const unsigned short OGDEN_HILL_UsableInPurelyImplicitResolution = 1;
UMATGEN_EXPORT const unsigned short OGDEN_HILL_requiresStiffnessTensor = 0;
UMATGEN_EXPORT const unsigned short OGDEN_HILL_requiresThermalExpansionCoefficientTensor = 0;
UMATGEN_EXPORT const unsigned short OGDEN_HILL_ComputesInternalEnergy = 1;
UMATGEN_EXPORT const unsigned short OGDEN_HILL_ComputesDissipatedEnergy = 1;
UMATGEN_EXPORT const unsigned short OGDEN_HILL_TemperatureRemovedFromExternalStateVariables = 1;
UMATGEN_EXPORT const unsigned short OGDEN_HILL_nModellingHypotheses = 4;
UMATGEN_EXPORT const char *const OGDEN_HILL_ModellingHypotheses[] = {"Tridimensional",
    "PlaneStrain", "GeneralisedPlaneStrain", "Axisymmetrical"};
UMATGEN_EXPORT const unsigned short OGDEN_HILL_nGradients = 1;
UMATGEN_EXPORT const char *const OGDEN_HILL_Gradients[] = {"DeformationGradient"};
UMATGEN_EXPORT const int OGDEN_HILL_GradientsTypes[] = {3};
UMATGEN_EXPORT const unsigned short OGDEN_HILL_nThermodynamicForces = 1;
UMATGEN_EXPORT const char *const OGDEN_HILL_ThermodynamicForces[] = {"Stress"};
UMATGEN_EXPORT const int OGDEN_HILL_ThermodynamicForcesTypes[] = {1};
UMATGEN_EXPORT const unsigned short OGDEN_HILL_nTangentOperatorBlocks = 2;
UMATGEN_EXPORT const char *const OGDEN_HILL_TangentOperatorBlocks[] = {"Stress",
    "DeformationGradient"};
UMATGEN_EXPORT const unsigned short OGDEN_HILL_nMaterialProperties = 10;
UMATGEN_EXPORT const char *const OGDEN_HILL_MaterialProperties[] = {"N1_mu", "N1_alpha", "N1_beta",
    "N2_mu", "N2_alpha", "N2_beta", "N3_mu", "N3_alpha", "N3_beta", "N3_rate"};
UMATGEN_EXPORT const unsigned short OGDEN_HILL_nInternalStateVariables = 22;
UMATGEN_EXPORT const char *const OGDEN_HILL_InternalStateVariables[] = {"N3_H1_11", "N3_H1_22",
    "N3_H1_33", "N3_H1_12", "N3_H1_13", "N3_H1_23", "N3_H2", "N3_REST", "N3_NEWEST", "N3_ENERGY",
    "LAST_GRADIENT_11", "LAST_GRADIENT_21", "LAST_GRADIENT_31", "LAST_GRADIENT_12",
    "LAST_GRADIENT_22", "LAST_GRADIENT_32", "LAST_GRADIENT_13", "LAST_GRADIENT_23",
    "LAST_GRADIENT_33", "LAST_TEMPERATURE", "STARTED", "STEP_FACTOR"};
UMATGEN_EXPORT const int OGDEN_HILL_InternalStateVariablesTypes[] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
UMATGEN_EXPORT const unsigned short OGDEN_HILL_nExternalStateVariables = 0;
UMATGEN_EXPORT const char *const OGDEN_HILL_ExternalStateVariables[] = {NULL};
UMATGEN_EXPORT const int OGDEN_HILL_ExternalStateVariablesTypes[] = {0};
UMATGEN_EXPORT const unsigned short OGDEN_HILL_nParameters = 0;
UMATGEN_EXPORT const char *const OGDEN_HILL_Parameters[] = {NULL};
UMATGEN_EXPORT const int OGDEN_HILL_ParametersTypes[] = {0};
UMATGEN_EXPORT const unsigned short OGDEN_HILL_nInitializeFunctions = 0;
UMATGEN_EXPORT const char *const OGDEN_HILL_InitializeFunctions[] = {NULL};
UMATGEN_EXPORT const unsigned short OGDEN_HILL_nPostProcessings = 0;
UMATGEN_EXPORT const char *const OGDEN_HILL_PostProcessings[] = {NULL};
// umatgen checksum 3eb34da5: a rebuild saves this file if edited
