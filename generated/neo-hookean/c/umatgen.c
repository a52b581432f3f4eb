// User material in plain C, written by umatgen 0.3.0. To change it, change the material and build
// again. The values of the constants are in the input card.
//
// Contents, by line
//    113  umatgen_exp: exp of a block, to within two units in the ...
//    138  umatgen_log: log of a block, likewise
//    166  umatgen1_panel: Add one panel to the `sums` of ...
//    198  umatgen1_weights: The means over a step of k, of g exp(-K) ...
//    301  umatgen1_rates_N1: The rates of N1 at the share s of the step
//    323  umatgen1_rates_N2: The rates of N2 at the share s of the step
//    355  umatgen1_point: One step of one point
//    422    Rates
//    467    Functions of the volume ratios
//    497    Weights of N1
//    524    Weights of N2
//    568    History of N1
//    589    History of N2
//    617    Cauchy stress
//    661    Accuracy
//    746    Results
//    777  umatgen1_block: One step of a block of points
//   1169  umatgen_check: Check the caller's counts
//   1176  umatgen_advance: One increment of one point
//   1202  umatgen_point: The same without fields
//   1220  umatgen_copy: Copy a row of a block
//   1225  umatgen_together: The block of points from p on
//   1250  umatgen_alone: The point p alone
//   1270  umatgen_advance_batch: One increment of n points
//   1291  umatgen_batch: The same without fields
//   1300  umatgen_status_text: The message of a status
//
// The model is that of Castonguay, Fernandes, Puso and Aubry, "A Hereditary Integral, Transient
// Network Approach to Modeling Permanent Set and Viscoelastic Response in Polymers". W is the
// energy of a network per original volume. Chains break at the rate k and form, free of stress, at
// the rate g (by default g = k). W is a function of the deformation since a chain's birth.
//
// Material 1: NEO-HOOKEAN
//   The paper's indented block: one network relaxes in seconds, one ages in years.
//   The constants of neo-hookean are for time in s and stress in MPa.
//   Network 1, transient, neo-hookean
//     W = lam*log(J)^2/2 + mu*(I1 - 2*log(J) - 3)/2
//     k = rate.A*exp(-0.12027904738994467*rate.Ea/T)
//   Network 2, transient, neo-hookean
//     W = lam*log(J)^2/2 + mu*(I1 - 2*log(J) - 3)/2
//     k = rate.A*exp(-0.12027904738994467*rate.Ea/T)
//   Integration rule: linear
//   T is the deck's temperature less 0.0
//
//   Constants: 8
//       1  1.mu (stress), > 0
//       2  1.lam (stress)
//       3  1.rate.A (1/time), >= 0
//       4  1.rate.Ea (J/mol), >= 0
//       5  2.mu (stress), > 0
//       6  2.lam (stress)
//       7  2.rate.A (1/time), >= 0
//       8  2.rate.Ea (J/mol), >= 0
//   State variables: 22, all zero at the start. A history is stored less its undeformed value
//           1-6  N1_H1: history of J C^(-1)
//             7  N1_H2: history of J
//             8  N1_H3: history of J*log(J)
//             9  N1_REST: energy that is fixed at birth
//            10  N1_NEWEST: weight of the latest birth
//            11  N1_ENERGY: stored energy
//         12-17  N2_H1: history of J C^(-1)
//            18  N2_H2: history of J
//            19  N2_H3: history of J*log(J)
//            20  N2_REST: energy that is fixed at birth
//            21  N2_NEWEST: weight of the latest birth
//            22  N2_ENERGY: stored energy
//   Operations a point, over all branches of the code:
//     umatgen1_point: 792
//     umatgen1_block: 551
//
// A status is 0, or says why there is no result:
//     1  STATUS_VOLUME: det F is not positive
//     2  STATUS_NOT_FINITE: the result is not finite
//     3  STATUS_TEMPERATURE: the absolute temperature is not positive
//     4  STATUS_CONSTANTS: a constant is out of bounds
//     5  STATUS_RATE: a rate is negative or undefined at this temperature, these fields or this
//     stress
//     6  STATUS_TIME: the time increment is negative
//     7  STATUS_MATERIAL: the routine has no such material
//     8  STATUS_CARD: the constants or the state variables do not fit this routine
//    21  STATUS_COLD: the temperature is below 150 K, so the deck may be in degrees Celsius while
//    the material takes it for kelvin
//
// umatgen.h describes the interface.

#include "umatgen.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

enum { STATUS_VOLUME = 1, STATUS_NOT_FINITE = 2, STATUS_TEMPERATURE = 3, STATUS_CONSTANTS = 4,
    STATUS_RATE = 5, STATUS_TIME = 6, STATUS_MATERIAL = 7, STATUS_CARD = 8, STATUS_COLD = 21 };
enum { LANES = 32 };
enum { CONSTANT_COUNT = 8 };
enum { STATE_COUNT = 22 };
enum { N1_NEWEST = 9, N1_ENERGY = 10, N2_NEWEST = 20, N2_ENERGY = 21 };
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

// Add one panel to the `sums` of umatgen1_weights, by a rule of n nodes. It runs back from the
// share `age` of the step before its end. `alive` is the integrand g exp(-K).
static void umatgen1_panel(int n, const double *node, const double *weight, const double *running,
    int columns, double y[][4], double dt, double age, double width, double *sums, double *alive) {
  const double SERIES_LIMIT = 0.125;
  const double LARGEST_EXPONENT = 600.0;
  double survival[7];
  for (int column = 0; column < columns; column++, sums += 3) {
    const double before = sums[0];
    for (int i = 0; i < n; i++) {
      double broken = 0, born;
      for (int j = 0; j < n; j++) broken += running[n*i + j]*y[j][2*column];
      broken = dt*(before + width*broken);
      if (column == 0) {
        const double x = broken > dt*before ? broken : dt*before;
        survival[i] = x < SERIES_LIMIT ? 1 + x*x*(1.0/2 + x*x*(1.0/24 + x*x*(1.0/720 +
            x*x*(1.0/40320)))) - x*(1 + x*x*(1.0/6 + x*x*(1.0/120 + x*x*(1.0/5040)))) : exp(-fmin(x,
            LARGEST_EXPONENT));
        born = alive[i] = y[i][1]*survival[i];
      } else {
        born = y[i][2*column + 1]*survival[i] - alive[i]*broken;
      }
      sums[0] += width*weight[i]*y[i][2*column];
      sums[1] += width*weight[i]*born;
      sums[2] += width*weight[i]*born*(age + width*node[i]);
    }
  }
}

// The means over a step of k, of g exp(-K) and of g exp(-K) (1 - s), where K is the integral of k
// dt from s to the end. f gives k and g at s = given[0], and then their derivatives; given[1] is
// dt, and given[2] is 1 if the rates may have a kink. Three points do for a short, gentle ramp.
// Else panels of Lobatto's seven-point rule run back from the end, each as wide as its highest
// Legendre coefficients allow.
static int umatgen1_weights(int (*f)(const double *, const double *, double *), int values, int
    count, const double *props, double *given, double *means) {
  const double GENTLE_RAMP = 0.02;
  const double STRAIGHT_RAMP = 0.0001;
  const double TOLERANCE = 1e-07;
  const double PANEL_LIFETIMES = 2.5;
  const int DEEPEST_DECAY = 40;
  const int MOST_PANELS = 5000;
  const int STEEP_RISE = 10;
  const double FIRST_SPAN = 1.4;
  const double STEEPEST_RISE = 1e-09;
  const double KINKED_RAMP = 1000.0;
  const double NARROWEST_PANEL = 1e-12;
  const double LITTLE = 1e-30;
  const double LEAST_ERROR = 1e-200;
  const double LEAST_MEAN = 1e-300;
  static const double node3[] = {0.0, 0.5, 1.0};
  static const double weight3[] = {0.16666666666666666, 0.6666666666666666, 0.16666666666666666};
  static const double running3[] = {0.0, 0.0, 0.0, 0.20833333333333334, 0.3333333333333333,
      -0.041666666666666664, 0.16666666666666666, 0.6666666666666666, 0.16666666666666666};
  static const double node7[] = {0.0, 0.08488805186071653, 0.2655756032646429, 0.5,
      0.7344243967353571, 0.9151119481392834, 1.0};
  static const double weight7[] = {0.023809523809523808, 0.13841302368078298, 0.2158726906049313,
      0.2438095238095238, 0.2158726906049313, 0.13841302368078298, 0.023809523809523808};
  static const double running7[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.03284626432829265,
      0.05932289402755141, -0.010768594451189268, 0.005597591780569777, -0.0034889299708074626,
      0.0022170965889145395, -0.0008382704426151044, 0.018002223201815166, 0.15770113064168903,
      0.10235481204686192, -0.018478259273459044, 0.009577580100741405, -0.005681864566224377,
      0.002099981113218786, 0.027529761904761904, 0.12778825555983747, 0.23748565272164546,
      0.1219047619047619, -0.02161296211671413, 0.010624768120945505, -0.003720238095238095,
      0.021709542696305022, 0.14409488824700736, 0.20629511050418992, 0.26228778308298284,
      0.1135178785580694, -0.01928810696090607, 0.0058073006077086434, 0.024647794252138915,
      0.13619592709186842, 0.21936162057573877, 0.23821193202895402, 0.22664128505612058,
      0.07909012965323158, -0.009036740518768838, 0.023809523809523808, 0.13841302368078298,
      0.2158726906049313, 0.2438095238095238, 0.2158726906049313, 0.13841302368078298,
      0.023809523809523808};
  static const double fifth[] = {-0.2619047619047619, 0.5242660651521481, -0.36974277380392945, 0.0,
      0.36974277380392945, -0.5242660651521481, 0.2619047619047619};
  static const double sixth[] = {0.14285714285714285, -0.34444119176359883, 0.4301554774778845,
      -0.45714285714285713, 0.4301554774778845, -0.34444119176359883, 0.14285714285714285};
  const double dt = given[1];
  const int columns = count/values;
  double y[7][4], sums[6], alive[7], whole[2] = {0, 0}, age = 0, next_width = 1;
  int status, gentle;
  for (int k = 0; k < count; k++) means[k] = 0;
  for (int i = 0; i < 3; i++) {
    given[0] = 1 - node3[i];
    status = f(props, given, y[i]);
    if (status) return status;
  }
  gentle = dt*y[1][0] <= GENTLE_RAMP;
  for (int k = 0; k < 2 && gentle; k++) gentle = fabs(y[0][k] - y[2][k]) <= GENTLE_RAMP*y[1][k] &&
      (1 + KINKED_RAMP*given[2])*fabs(y[0][k] + y[2][k] - 2*y[1][k]) <= STRAIGHT_RAMP*y[1][k];
  if (gentle) {
    umatgen1_panel(3, node3, weight3, running3, columns, y, dt, 0, 1, means, alive);
    return 0;
  }
  for (int k = 0; k < 2*columns; k++) y[3][k] = y[1][k], y[6][k] = y[2][k];
  // If k rises steeply to the end, a panel over the whole step would be tried in vain.
  if (y[0][0] > STEEP_RISE*y[1][0] && y[1][0] > STEEPEST_RISE*y[0][0]) next_width =
      FIRST_SPAN/log(y[0][0]/y[1][0]);
  for (int panel = 0; panel < MOST_PANELS; panel++) {
    // While some chains survive, a panel spans few lifetimes.
    const double depth = dt*means[0];
    double width = fmin(next_width, 1 - age), error = LITTLE;
    if (depth < DEEPEST_DECAY) width = fmin(width, (PANEL_LIFETIMES + depth/2)/(dt*y[0][0] +
        LITTLE));
    for (int i = 1; i < 7; i++) {
      if (width >= 1 && i % 3 == 0) continue;
      given[0] = fmax(1 - (age + width*node7[i]), 0);
      status = f(props, given, y[i]);
      if (status) return status;
    }
    for (int k = 0; k < count; k++) sums[k] = means[k];
    umatgen1_panel(7, node7, weight7, running7, columns, y, dt, age, width, sums, alive);
    for (int k = 0; k < 2; k++) {
      double mean = LEAST_MEAN, even = 0, odd = 0, tail;
      for (int i = 0; i < 7; i++) {
        const double v = k ? alive[i] : y[i][0];
        mean += weight7[i]*v, even += sixth[i]*v, odd += fifth[i]*v;
      }
      tail = fmax(fabs(even), fabs(odd)/10);
      whole[k] = fmax(whole[k], sums[k]);
      error = fmax(error, width*tail*(tail/mean + 10*given[2])/(TOLERANCE*fmin(whole[k], means[k] +
          1/(dt + LITTLE)) + LEAST_ERROR));
    }
    if (error <= 1 || width <= NARROWEST_PANEL*age) {
      for (int k = 0; k < count; k++) means[k] = sums[k];
      if (width >= 1 - age) return 0;
      age += width;
      for (int k = 0; k < 2*columns; k++) y[0][k] = y[6][k];
      next_width = fmax(next_width, width*fmin(0.9*pow(error, -1/13.0), 4));
    } else {
      next_width = width*fmax(0.8*pow(error, -1/13.0), 0.1);
    }
  }
  return STATUS_NOT_FINITE;
}

// The rates of N1 at the share s of the step.
//   props: the constants
//   given: s, dt, kinked, T_start, T_end
//   results: k, g
static int umatgen1_rates_N1(const double *__restrict props, const double *__restrict given, double
    *__restrict results) {
  double s, T_start, T_end, rate_A_N1, rate_Ea_N1, T, k;
  // What is given
  s = given[0];
  T_start = given[3];
  T_end = given[4];
  // The constants. N1 is network 1
  rate_A_N1 = props[2];
  rate_Ea_N1 = props[3];
  // Chains break at the rate k and form at the rate g
  T = T_start*(1 - s) + s*T_end;
  k = rate_A_N1*exp(-500.0/4157*(rate_Ea_N1*(1/T)));
  if (!(k >= 0)) return STATUS_RATE;
  results[0] = k, results[1] = k;
  return 0;
}

// The rates of N2 at the share s of the step.
//   props: the constants
//   given: s, dt, kinked, T_start, T_end
//   results: k, g
static int umatgen1_rates_N2(const double *__restrict props, const double *__restrict given, double
    *__restrict results) {
  double s, T_start, T_end, rate_A_N2, rate_Ea_N2, T, k;
  // What is given
  s = given[0];
  T_start = given[3];
  T_end = given[4];
  // The constants. N1 is network 1
  rate_A_N2 = props[6];
  rate_Ea_N2 = props[7];
  // Chains break at the rate k and form at the rate g
  T = T_start*(1 - s) + s*T_end;
  k = rate_A_N2*exp(-500.0/4157*(rate_Ea_N2*(1/T)));
  if (!(k >= 0)) return STATUS_RATE;
  results[0] = k, results[1] = k;
  return 0;
}

// One step of one point. If the status is not 0, stress and state are untouched.
//   props: the constants
//   f0: deformation gradient at the start of the step
//   f1: deformation gradient at its end
//   dt: time increment
//   t0: temperature at the start, on the deck's scale
//   t1: temperature at the end
//   state: the state variables
//   want_tangent: 0 skips the tangent
//   stress: Cauchy stress
//   tangent: Jaumann rate of Kirchhoff stress over J, by strain
//   energy: stored energy per original volume
//   dissipation: the step's dissipation per original volume
//   dt_ratio: with the tangent, the factor by which the step could grow
static int umatgen1_point(const double *__restrict props, const double *__restrict f0, const double
    *__restrict f1, double dt, double t0, double t1, double *__restrict state, int want_tangent,
    double *__restrict stress, double *__restrict tangent, double *__restrict energy, double
    *__restrict dissipation, double *__restrict dt_ratio) {
  // ln x = 2 s + s^3 times these in s^2
  const double ATANH0 = 0.6666666666666666, ATANH1 = 0.40000000000014585, ATANH2 =
      0.2857142856710876, ATANH3 = 0.22222222717427864, ATANH4 = 0.18181789436132859, ATANH5 =
      0.15385570064958623, ATANH6 = 0.13314144209654935, ATANH7 = 0.12001072809590713, ATANH8 =
      0.08800738486144674, ATANH9 = 0.1616404561194353;
  // From 1/2 to 2, arithmetic is quicker than log and exp
  const double NEAR_MIDDLE = 1.25, NEAR_RADIUS = 0.75;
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
  double mu_N1, lam_N1, rate_A_N1, rate_Ea_N1, mu_N2, lam_N2, rate_A_N2, rate_Ea_N2, T_start;
  double T_end, inverse_T_end, steady_k_N1, steady_k_N2, unramped, from_rates_N1[3], k_N1;
  double alive_N1, aged_N1, from_rates_N2[3], k_N2, alive_N2, aged_N2, cof_11, cof_12, cof_13, J;
  double cof0_11, cof0_12, cof0_13, J0, tanh_half_lnJ, v1, v2, lnJ, J_m1, tanh_half_lnJ0, v3, v4;
  double lnJ0, J0_m1, function2_N1, function3_N1, function2_N2, function3_N2, x_N1, v5, v6;
  double late_N1, m_N1, v7, e_N1, v8, m_N1_v2, early_N1, w0_N1, w1_N1, x_N2, v9, v10, late_N2;
  double m_N2, v11, e_N2, v12, m_N2_v2, early_N2, w0_N2, w1_N2, cof0_21, cof0_22, cof0_23, cof0_31;
  double cof0_32, cof0_33, C_11, C_22, C_33, C_12, C_13, C_23, twice_C_12, twice_C_13, twice_C_23;
  double born_N1, born_H1_N1, adjC0[6], H1_N1[6], born_H2_N1, H2_N1, born_H3_N1, H3_N1;
  double born_REST_N1, REST_N1, born_N2, born_H1_N2, H1_N2[6], born_H2_N2, H2_N2, born_H3_N2;
  double H3_N2, born_REST_N2, REST_N2, c_H1_N1, c_H1_N2, H1_N1_sum[6], H1C_N1_sum, value_H1_N2;
  double BG_11, BG_12, BG_13, BG_21, BG_22, BG_23, BG_31, BG_32, BG_33, BGB_11, BGB_22, BGB_33;
  double BGB_12, BGB_13, BGB_23, two_over_J, Sfactor_H1_N1_sum, BSB_11, BSB_22, BSB_33, BSB_12;
  double BSB_13, BSB_23, dfunction2_N1_dlnJ, dfunction2_N2_dlnJ, mean, sigma_11, sigma_22;
  double sigma_33, energy_N1, energy_N2, dissipated_fraction_N1, dissipated_fraction_N2, C0_33;
  double change_C_33, C0_11, change_C_11, C0_22, change_C_22, C0_23, change_C_23, C0_12;
  double change_C_12, C0_13, change_C_13, v13, trace_step, v14, v15, I2_step, shear_step, v16, v17;
  double drift_N1, lag_N1, error_N1, v18, v19, drift_N2, lag_N2, error_N2, v20, v21, dilatation;
  double bulk_N1, bulk_N2, step_bulk, step_shear, stress_size, v22, error, Dshape_11_11;
  double Dshape_22_22, Dshape_33_33, half_bulk, passed[5];
  int status;
  // The constants. N1 is network 1
  mu_N1 = props[0];
  lam_N1 = props[1];
  rate_A_N1 = props[2];
  rate_Ea_N1 = props[3];
  mu_N2 = props[4];
  lam_N2 = props[5];
  rate_A_N2 = props[6];
  rate_Ea_N2 = props[7];
  if (!(mu_N1 > 0 && rate_A_N1 >= 0 && rate_Ea_N1 >= 0 && mu_N2 > 0 && rate_A_N2 >= 0 && rate_Ea_N2
      >= 0)) return STATUS_CONSTANTS;
  // The absolute temperature, and the fields
  T_start = t0;
  T_end = t1;
  if (!(T_start > 0)) return STATUS_TEMPERATURE;
  if (!(T_start >= 150)) return STATUS_COLD;
  if (!(T_end > 0)) return STATUS_TEMPERATURE;
  if (!(T_end >= 150)) return STATUS_COLD;
  // Time runs forwards
  if (!(dt >= 0)) return STATUS_TIME;
  // Rates: chains break at k and form at g. Where they vary within the step, k is the mean, alive
  // that of g exp(-K) and aged that of g exp(-K) (1 - s), with K the integral of k dt from the
  // share s of the step to its end
  inverse_T_end = 1/T_end;
  steady_k_N1 = rate_A_N1*exp(-500.0/4157*(rate_Ea_N1*inverse_T_end));
  steady_k_N2 = rate_A_N2*exp(-500.0/4157*(rate_Ea_N2*inverse_T_end));
  unramped = 1e-300 - fabs(T_end - T_start);
  if (unramped < 0) {
    passed[0] = 0.0, passed[1] = dt, passed[2] = 0.0, passed[3] = T_start, passed[4] = T_end;
    status = umatgen1_weights(umatgen1_rates_N1, 3, 3, props, passed, from_rates_N1);
    if (status) return status;
    k_N1 = from_rates_N1[0];
    alive_N1 = from_rates_N1[1];
    aged_N1 = from_rates_N1[2];
  } else {
    k_N1 = steady_k_N1;
    alive_N1 = 0;
    aged_N1 = 0;
  }
  if (!(k_N1 >= 0)) return STATUS_RATE;
  if (unramped < 0) {
    passed[0] = 0.0, passed[1] = dt, passed[2] = 0.0, passed[3] = T_start, passed[4] = T_end;
    status = umatgen1_weights(umatgen1_rates_N2, 3, 3, props, passed, from_rates_N2);
    if (status) return status;
    k_N2 = from_rates_N2[0];
    alive_N2 = from_rates_N2[1];
    aged_N2 = from_rates_N2[2];
  } else {
    k_N2 = steady_k_N2;
    alive_N2 = 0;
    aged_N2 = 0;
  }
  if (!(k_N2 >= 0)) return STATUS_RATE;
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
  function2_N1 = 0.5*lam_N1*(lnJ*lnJ) - (1.5*mu_N1 + mu_N1*lnJ);
  function3_N1 = mu_N1 - lam_N1*lnJ;
  function2_N2 = 0.5*lam_N2*(lnJ*lnJ) - (1.5*mu_N2 + mu_N2*lnJ);
  function3_N2 = mu_N2 - lam_N2*lnJ;
  // Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early, early = (m - e)/x; w1 = g
  // dt late, late = (1 - m)/x. For a small x, by series. Where the rates vary, w0 and w1 are
  // integrals
  x_N1 = dt*k_N1;
  if (x_N1 < SMALL_X) {
    v5 = x_N1*x_N1*(x_N1*x_N1);
    v6 = 0.5 - SIXTH*x_N1 + (1.0/24 - 1.0/120*x_N1)*(x_N1*x_N1) + (1.0/720 - 1.0/5040*x_N1 +
        (1.0/40320 - 1.0/362880*x_N1)*(x_N1*x_N1))*v5;
    late_N1 = v6 + 1.0/3628800*(v5*v5);
    m_N1 = 1 - x_N1*late_N1;
    e_N1 = 1 - x_N1*m_N1;
    early_N1 = m_N1 - late_N1;
  } else {
    v7 = x_N1 < LARGEST_X ? x_N1 : LARGEST_X;
    e_N1 = exp(-v7);
    v8 = 1/(NEAR_ZERO + x_N1);
    m_N1_v2 = v8*(1 - e_N1);
    early_N1 = v8*(m_N1_v2 - e_N1);
    late_N1 = v8*(1 - m_N1_v2);
  }
  if (unramped < 0) {
    w0_N1 = dt*aged_N1;
    w1_N1 = dt*alive_N1 - dt*aged_N1;
  } else {
    w0_N1 = dt*steady_k_N1*early_N1;
    w1_N1 = dt*steady_k_N1*late_N1;
  }
  // Weights of N2: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early, early = (m - e)/x; w1 = g
  // dt late, late = (1 - m)/x. For a small x, by series. Where the rates vary, w0 and w1 are
  // integrals
  x_N2 = dt*k_N2;
  if (x_N2 < SMALL_X) {
    v9 = x_N2*x_N2*(x_N2*x_N2);
    v10 = 0.5 - SIXTH*x_N2 + (1.0/24 - 1.0/120*x_N2)*(x_N2*x_N2) + (1.0/720 - 1.0/5040*x_N2 +
        (1.0/40320 - 1.0/362880*x_N2)*(x_N2*x_N2))*v9;
    late_N2 = v10 + 1.0/3628800*(v9*v9);
    m_N2 = 1 - x_N2*late_N2;
    e_N2 = 1 - x_N2*m_N2;
    early_N2 = m_N2 - late_N2;
  } else {
    v11 = x_N2 < LARGEST_X ? x_N2 : LARGEST_X;
    e_N2 = exp(-v11);
    v12 = 1/(NEAR_ZERO + x_N2);
    m_N2_v2 = v12*(1 - e_N2);
    early_N2 = v12*(m_N2_v2 - e_N2);
    late_N2 = v12*(1 - m_N2_v2);
  }
  if (unramped < 0) {
    w0_N2 = dt*aged_N2;
    w1_N2 = dt*alive_N2 - dt*aged_N2;
  } else {
    w0_N2 = dt*steady_k_N2*early_N2;
    w1_N2 = dt*steady_k_N2*late_N2;
  }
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
  twice_C_12 = 2*C_12;
  twice_C_13 = 2*C_13;
  twice_C_23 = 2*C_23;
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
  H2_N1 = born_H2_N1 + e_N1*(1 + state[6]);
  born_H3_N1 = J0*lnJ0*born_N1;
  H3_N1 = born_H3_N1 + e_N1*state[7];
  born_REST_N1 = 0.5*lam_N1*(lnJ0*(J0*lnJ0))*born_N1;
  REST_N1 = born_REST_N1 + e_N1*state[8];
  // History of N2: H = e (stored + unit) + born A, where A is taken at the start of the step, unit
  // is A when undeformed, and born = w0 + e w1 with the w1 of the step before. Components run as in
  // the state
  born_N2 = w0_N2 + state[N2_NEWEST]*e_N2;
  born_H1_N2 = J0_m1*born_N2;
  #pragma GCC unroll 3
  for (int p = 0; p < 6; p++) {
    H1_N2[p] = e_N2*(unit_H1_N1[p] + state[p + 11]) + adjC0[p]*born_H1_N2;
  }
  born_H2_N2 = J0*born_N2;
  H2_N2 = born_H2_N2 + e_N2*(1 + state[17]);
  born_H3_N2 = J0*lnJ0*born_N2;
  H3_N2 = born_H3_N2 + e_N2*state[18];
  born_REST_N2 = lnJ0*(J0*lnJ0)*(0.5*lam_N2)*born_N2;
  REST_N2 = born_REST_N2 + e_N2*state[19];
  // Contractions: the energy of a term is its coefficient c, times a function of J, times H
  // contracted with a power of C on each pair of indices. HC is H : C, HCC is HC : C, and so on;
  // those with one or two pairs left give the first and second derivatives
  c_H1_N1 = 0.5*mu_N1;
  c_H1_N2 = 0.5*mu_N2;
  #pragma GCC unroll 3
  for (int p = 0; p < 6; p++) {
    H1_N1_sum[p] = H1_N1[p]*c_H1_N1 + H1_N2[p]*c_H1_N2;
  }
  H1C_N1_sum = H1_N1_sum[4]*twice_C_13 + H1_N1_sum[5]*twice_C_23 + (H1_N1_sum[0]*C_11 +
      H1_N1_sum[1]*C_22 + (H1_N1_sum[2]*C_33 + H1_N1_sum[3]*twice_C_12));
  value_H1_N2 = c_H1_N2*(H1_N2[4]*twice_C_13 + H1_N2[5]*twice_C_23 + (H1_N2[0]*C_11 + H1_N2[1]*C_22
      + (H1_N2[2]*C_33 + H1_N2[3]*twice_C_12)));
  // Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J dW/dC and B = F. mean =
  // 1/J dW/dL, with L = ln J
  BG_11 = f1[AT13]*H1_N1_sum[4] + (f1[AT11]*H1_N1_sum[0] + f1[AT12]*H1_N1_sum[3]);
  BG_12 = f1[AT13]*H1_N1_sum[5] + (f1[AT11]*H1_N1_sum[3] + f1[AT12]*H1_N1_sum[1]);
  BG_13 = f1[AT13]*H1_N1_sum[2] + (f1[AT11]*H1_N1_sum[4] + f1[AT12]*H1_N1_sum[5]);
  BG_21 = f1[AT23]*H1_N1_sum[4] + (f1[AT21]*H1_N1_sum[0] + f1[AT22]*H1_N1_sum[3]);
  BG_22 = f1[AT23]*H1_N1_sum[5] + (f1[AT21]*H1_N1_sum[3] + f1[AT22]*H1_N1_sum[1]);
  BG_23 = f1[AT23]*H1_N1_sum[2] + (f1[AT21]*H1_N1_sum[4] + f1[AT22]*H1_N1_sum[5]);
  BG_31 = f1[AT33]*H1_N1_sum[4] + (f1[AT31]*H1_N1_sum[0] + f1[AT32]*H1_N1_sum[3]);
  BG_32 = f1[AT33]*H1_N1_sum[5] + (f1[AT31]*H1_N1_sum[3] + f1[AT32]*H1_N1_sum[1]);
  BG_33 = f1[AT33]*H1_N1_sum[2] + (f1[AT31]*H1_N1_sum[4] + f1[AT32]*H1_N1_sum[5]);
  BGB_11 = f1[AT13]*BG_13 + (f1[AT11]*BG_11 + f1[AT12]*BG_12);
  BGB_22 = f1[AT23]*BG_23 + (f1[AT21]*BG_21 + f1[AT22]*BG_22);
  BGB_33 = f1[AT33]*BG_33 + (f1[AT31]*BG_31 + f1[AT32]*BG_32);
  BGB_12 = f1[AT23]*BG_13 + (f1[AT21]*BG_11 + f1[AT22]*BG_12);
  BGB_13 = f1[AT33]*BG_13 + (f1[AT31]*BG_11 + f1[AT32]*BG_12);
  BGB_23 = f1[AT33]*BG_23 + (f1[AT31]*BG_21 + f1[AT32]*BG_22);
  two_over_J = 2*J_m1;
  Sfactor_H1_N1_sum = two_over_J;
  BSB_11 = Sfactor_H1_N1_sum*BGB_11;
  BSB_22 = Sfactor_H1_N1_sum*BGB_22;
  BSB_33 = Sfactor_H1_N1_sum*BGB_33;
  BSB_12 = Sfactor_H1_N1_sum*BGB_12;
  BSB_13 = Sfactor_H1_N1_sum*BGB_13;
  BSB_23 = Sfactor_H1_N1_sum*BGB_23;
  dfunction2_N1_dlnJ = 0.5*lam_N1*(2*lnJ) - mu_N1;
  dfunction2_N2_dlnJ = 0.5*lam_N2*(2*lnJ) - mu_N2;
  mean = J_m1*(H2_N1*dfunction2_N1_dlnJ - lam_N1*H3_N1 + (H2_N2*dfunction2_N2_dlnJ - lam_N2*H3_N2));
  sigma_11 = BSB_11 + mean;
  sigma_22 = BSB_22 + mean;
  sigma_33 = BSB_33 + mean;
  // Energy and dissipation: a branch loses the fraction tanh(x/2) of the sum of its energies at
  // both ends
  energy_N1 = H1C_N1_sum - value_H1_N2 + H2_N1*function2_N1 + (REST_N1 + H3_N1*function3_N1);
  energy_N2 = value_H1_N2 + H2_N2*function2_N2 + (REST_N2 + H3_N2*function3_N2);
  energy[0] = energy_N1 + energy_N2;
  dissipated_fraction_N1 = x_N1*(early_N1 + late_N1)*(1/(1 + e_N1));
  dissipated_fraction_N2 = x_N2*(early_N2 + late_N2)*(1/(1 + e_N2));
  dissipation[0] = dissipated_fraction_N1*(energy_N1 + state[N1_ENERGY]) +
      dissipated_fraction_N2*(energy_N2 + state[N2_ENERGY]);
  // A sum is finite only if each of its terms is
  if (!(fabs(w1_N1 + w1_N2 + (sigma_11 + sigma_22 + (BSB_12 + sigma_33) + (BSB_13 + BSB_23 +
      (energy[0] + dissipation[0])))) < NEAR_OVERFLOW)) return STATUS_NOT_FINITE;
  if (want_tangent != 0) {
    // Accuracy: the error of the stress, from the strain of the step and from the change of the
    // rates within it, over the stress. From that, the factor by which the step could grow
    if (SHORT_STEP < x_N1 + w1_N1 + (x_N2 + w1_N2)) {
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
      v13 = 1/(J0*J0);
      trace_step = (adjC0[2]*change_C_33 + (adjC0[0]*change_C_11 + adjC0[1]*change_C_22) +
          2*(adjC0[5]*change_C_23 + (adjC0[3]*change_C_12 + adjC0[4]*change_C_13)))*v13;
      v14 = C0_33*(change_C_11*change_C_22 - change_C_12*change_C_12) +
          (C0_11*(change_C_22*change_C_33 - change_C_23*change_C_23) +
          C0_22*(change_C_11*change_C_33 - change_C_13*change_C_13));
      v15 = C0_23*(change_C_12*change_C_13 - change_C_11*change_C_23) +
          (C0_12*(change_C_13*change_C_23 - change_C_33*change_C_12) +
          C0_13*(change_C_12*change_C_23 - change_C_22*change_C_13));
      I2_step = v13*(v14 + 2*v15);
      shear_step = sqrt(fabs(SIXTH*(trace_step*trace_step) - 0.5*I2_step));
      v16 = w0_N1*(SIXTH + 5.0/6*dissipated_fraction_N1);
      v17 = fabs(fabs(x_N1) - fabs(dt*steady_k_N1))*(1/((1 + fabs(x_N1))*(1 +
          fabs(dt*steady_k_N1))));
      drift_N1 = v17*(SIXTH + 5.0/6*dissipated_fraction_N1);
      lag_N1 = shear_step*v16 + shear_step*drift_N1;
      error_N1 = lag_N1*(2*fabs(mu_N1));
      v18 = w0_N2*(SIXTH + 5.0/6*dissipated_fraction_N2);
      v19 = fabs(fabs(x_N2) - fabs(dt*steady_k_N2))*(1/((1 + fabs(x_N2))*(1 +
          fabs(dt*steady_k_N2))));
      drift_N2 = v19*(SIXTH + 5.0/6*dissipated_fraction_N2);
      lag_N2 = shear_step*v18 + shear_step*drift_N2;
      error_N2 = lag_N2*(2*fabs(mu_N2));
      v20 = THIRD*(sigma_33 + (sigma_11 + sigma_22));
      v21 = (sigma_33 - v20)*(sigma_33 - v20) + ((sigma_11 - v20)*(sigma_11 - v20) + (sigma_22 -
          v20)*(sigma_22 - v20)) + 2*(BSB_23*BSB_23 + (BSB_12*BSB_12 + BSB_13*BSB_13));
      dilatation = fabs(J*J0_m1 - 1);
      bulk_N1 = lam_N1 + 2.0/3*mu_N1;
      bulk_N2 = lam_N2 + 2.0/3*mu_N2;
      step_bulk = fabs(bulk_N1*(e_N1 + w0_N1 + LEAST_SHARE)) + fabs(bulk_N2*(LEAST_SHARE + (e_N2 +
          w0_N2)));
      step_shear = fabs(mu_N1*(e_N1 + w0_N1 + LEAST_SHARE)) + fabs(mu_N2*(LEAST_SHARE + (e_N2 +
          w0_N2)));
      stress_size = NEAR_ZERO + (sqrt(v21) + dilatation*step_bulk + step_shear*(2*LEAST_STRAIN));
      v22 = (fabs(bulk_N1)*(dilatation*v16 + dilatation*drift_N1) + fabs(bulk_N2)*(dilatation*v18 +
          dilatation*drift_N2))*(1/(stress_size + THIRD*fabs(sigma_33 + (sigma_11 + sigma_22))));
      error = (error_N1 + error_N2)*(1/stress_size) + v22;
      dt_ratio[0] = GROSS_ERROR*(1/(error + 1/LARGEST_RATIO*GROSS_ERROR));
    } else {
      dt_ratio[0] = LARGEST_RATIO;
    }
    // Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I + I s) of s = B S B^T
    Dshape_11_11 = 2*BSB_11;
    Dshape_22_22 = 2*BSB_22;
    Dshape_33_33 = 2*BSB_33;
    tangent[21] = 0.5*BSB_11 + 0.5*BSB_22;
    tangent[22] = 0.5*BSB_23;
    tangent[23] = 0.5*BSB_13;
    tangent[28] = 0.5*BSB_11 + 0.5*BSB_33;
    tangent[29] = 0.5*BSB_12;
    tangent[35] = 0.5*BSB_22 + 0.5*BSB_33;
    // Tangent, with the change of volume: D = Dshape + q I + I q, with q = B dS/dL B^T + I/(2 J)
    // d2W/dL2
    half_bulk = (lam_N1*H2_N1 + lam_N2*H2_N2)*(0.5*J_m1);
    tangent[0] = half_bulk + (Dshape_11_11 + half_bulk);
    tangent[1] = half_bulk + half_bulk;
    tangent[7] = half_bulk + (Dshape_22_22 + half_bulk);
    tangent[14] = half_bulk + (Dshape_33_33 + half_bulk);
    // The whole tangent
    tangent[2] = tangent[1], tangent[3] = BSB_12, tangent[4] = BSB_13, tangent[5] = 0.0, tangent[6]
        = tangent[1], tangent[8] = tangent[1], tangent[9] = BSB_12, tangent[10] = 0.0, tangent[11] =
        BSB_23, tangent[12] = tangent[1], tangent[13] = tangent[1], tangent[15] = 0.0, tangent[16] =
        BSB_13, tangent[17] = BSB_23, tangent[18] = BSB_12, tangent[19] = BSB_12, tangent[20] = 0.0,
        tangent[24] = BSB_13, tangent[25] = 0.0, tangent[26] = BSB_13, tangent[27] = tangent[22],
        tangent[30] = 0.0, tangent[31] = BSB_23, tangent[32] = BSB_23, tangent[33] = tangent[23],
        tangent[34] = tangent[29];
    // A sum is finite only if each of its terms is
    if (!(fabs(tangent[28] + tangent[35] + (tangent[0] + tangent[7] + (tangent[21] + tangent[14])))
        < NEAR_OVERFLOW)) return STATUS_NOT_FINITE;
  }
  // Results. Nothing below can fail
  #pragma GCC unroll 3
  for (int p = 0; p < 6; p++) {
    state[p] = H1_N1[p] - unit_H1_N1[p];
  }
  state[6] = H2_N1 - 1;
  state[7] = H3_N1, state[8] = REST_N1;
  #pragma GCC unroll 3
  for (int p = 0; p < 6; p++) {
    state[p + 11] = H1_N2[p] - unit_H1_N1[p];
  }
  state[17] = H2_N2 - 1;
  state[18] = H3_N2, state[19] = REST_N2;
  stress[0] = sigma_11, stress[1] = sigma_22, stress[2] = sigma_33, stress[3] = BSB_12, stress[4] =
      BSB_13, stress[5] = BSB_23;
  state[N1_NEWEST] = w1_N1, state[N1_ENERGY] = energy_N1, state[N2_NEWEST] = w1_N2, state[N2_ENERGY]
      = energy_N2;
  return 0;
}

// One step of a block of points. If the status is not 0, a point failed and no result is valid.
//   props: the constants
//   f0: deformation gradient at the start of the step
//   f1: deformation gradient at its end
//   dt: time increment
//   t0: temperature at the start, on the deck's scale
//   t1: temperature at the end
//   state: the state variables
//   stress: Cauchy stress
//   energy: stored energy per original volume
//   dissipation: the step's dissipation per original volume
static int umatgen1_block(const double *__restrict props, const double *__restrict f0, const double
    *__restrict f1, double dt, const double *__restrict t0, const double *__restrict t1, double
    *__restrict state, double *__restrict stress, double *__restrict energy, double *__restrict
    dissipation) {
  // Below this x the quotients of the weights lose digits
  const double SMALL_X = 0.125;
  // x is cut off here, so that exp(-x) cannot underflow
  const double LARGEST_X = 200.0;
  double mu_N1, rate_A_N1, rate_Ea_N1, mu_N2, rate_A_N2, rate_Ea_N2, inverse_T_end[LANES];
  double v1[LANES], unramped[LANES], v2[LANES], from_rates_N1[3], v3[LANES], v4[LANES], v5[LANES];
  double steady_k_N1[LANES], v6, v7[LANES], v8[LANES], k_N1[LANES], v9[LANES], v10[LANES];
  double from_rates_N2[3], v11[LANES], v12[LANES], v13[LANES], steady_k_N2[LANES], k_N2[LANES];
  double cof_11, cof_12, cof_13, J[LANES], cof0_11[LANES], cof0_12[LANES], cof0_13[LANES];
  double J0[LANES], x_N1[LANES], x_N2[LANES], v14, v15[LANES], v16, v17[LANES], lnJ[LANES];
  double lnJ0[LANES], v18[LANES], v19[LANES], lam_N1, v20, lam_N2, v21, v22, v23, c_H1_N1, c_H1_N2;
  double J_m1, J0_m1, v24, function2_N1, function3_N1, function2_N2, function3_N2, v25, v26, v27;
  double v28, v29, v30, v31, v32, m_N1, e_N1, v33, m_N1_v2, early_N1, late_N1, aged_N1, v34, v35;
  double w0_N1, alive_N1, w1_N1, v36, v37, v38, v39, v40, v41, v42, v43, m_N2, e_N2, v44, m_N2_v2;
  double early_N2, late_N2, aged_N2, v45, v46, w0_N2, alive_N2, w1_N2, cof0_21, cof0_22, cof0_23;
  double cof0_31, cof0_32, cof0_33, adjC0_11, adjC0_22, adjC0_33, adjC0_12, adjC0_13, adjC0_23;
  double C_11, C_22, C_33, C_12, C_13, C_23, twice_C_12, twice_C_13, twice_C_23, born_N1;
  double born_H1_N1, H1_N1_11, H1_N1_22, H1_N1_33, H1_N1_12, H1_N1_13, H1_N1_23, born_H2_N1, H2_N1;
  double v47, born_H3_N1, H3_N1, v48, born_REST_N1, REST_N1, born_N2, born_H1_N2, H1_N2_11;
  double H1_N2_22, H1_N2_33, H1_N2_12, H1_N2_13, H1_N2_23, born_H2_N2, H2_N2, born_H3_N2, H3_N2;
  double born_REST_N2, REST_N2, H1_N1_sum_11, H1_N1_sum_22, H1_N1_sum_33, H1_N1_sum_12;
  double H1_N1_sum_13, H1_N1_sum_23, H1C_N1_sum, value_H1_N2, BG_11, BG_12, BG_13, BG_21, BG_22;
  double BG_23, BG_31, BG_32, BG_33, BGB_11, BGB_22, BGB_33, BGB_12, BGB_13, BGB_23, two_over_J;
  double Sfactor_H1_N1_sum, BSB_11, BSB_22, BSB_33, BSB_12, BSB_13, BSB_23, v49;
  double dfunction2_N1_dlnJ, dfunction2_N2_dlnJ, mean, sigma_11, sigma_22, sigma_33, energy_N1;
  double energy_N2, total_energy, dissipated_fraction_N1, dissipated_fraction_N2;
  double total_dissipation, v50[LANES], passed[5];
  int status;
  mu_N1 = props[0];
  if (!(mu_N1 > 0)) return STATUS_CONSTANTS;
  rate_A_N1 = props[2];
  if (!(rate_A_N1 >= 0)) return STATUS_CONSTANTS;
  rate_Ea_N1 = props[3];
  if (!(rate_Ea_N1 >= 0)) return STATUS_CONSTANTS;
  mu_N2 = props[4];
  if (!(mu_N2 > 0)) return STATUS_CONSTANTS;
  rate_A_N2 = props[6];
  if (!(rate_A_N2 >= 0)) return STATUS_CONSTANTS;
  rate_Ea_N2 = props[7];
  if (!(rate_Ea_N2 >= 0)) return STATUS_CONSTANTS;
  for (int p = 0; p < LANES; p++) {
    if (!(t0[p] > 0)) return STATUS_TEMPERATURE;
  }
  for (int p = 0; p < LANES; p++) {
    if (!(t0[p] >= 150)) return STATUS_COLD;
  }
  for (int p = 0; p < LANES; p++) {
    if (!(t1[p] > 0)) return STATUS_TEMPERATURE;
  }
  for (int p = 0; p < LANES; p++) {
    if (!(t1[p] >= 150)) return STATUS_COLD;
  }
  if (!(dt >= 0)) return STATUS_TIME;
  for (int p = 0; p < LANES; p++) {
    inverse_T_end[p] = 1/t1[p];
    v1[p] = -500.0/4157*(rate_Ea_N1*inverse_T_end[p]);
    unramped[p] = 1e-300 - fabs(t1[p] - t0[p]);
  }
  umatgen_exp(v1, v2);
  for (int p = 0; p < LANES; p++) {
    if (unramped[p] < 0) {
      passed[0] = 0.0, passed[1] = dt, passed[2] = 0.0, passed[3] = t0[p], passed[4] = t1[p];
      status = umatgen1_weights(umatgen1_rates_N1, 3, 3, props, passed, from_rates_N1);
      if (status) return status;
      v3[p] = from_rates_N1[2];
      v4[p] = from_rates_N1[1];
      v5[p] = from_rates_N1[0];
    } else {
      v3[p] = 0;
      v4[p] = 0;
      v5[p] = 0;
    }
  }
  for (int p = 0; p < LANES; p++) {
    // Rates: chains break at k and form at g. Where they vary within the step, k is the mean, alive
    // that of g exp(-K) and aged that of g exp(-K) (1 - s), with K the integral of k dt from the
    // share s of the step to its end
    steady_k_N1[p] = rate_A_N1*v2[p];
    v6 = copysign(0.5, unramped[p]);
    v7[p] = 0.5 - v6;
    v8[p] = 0.5 + v6;
    k_N1[p] = v5[p]*v7[p] + steady_k_N1[p]*v8[p];
  }
  for (int p = 0; p < LANES; p++) {
    if (!(k_N1[p] >= 0)) return STATUS_RATE;
  }
  for (int p = 0; p < LANES; p++) {
    v9[p] = -500.0/4157*(rate_Ea_N2*inverse_T_end[p]);
  }
  umatgen_exp(v9, v10);
  for (int p = 0; p < LANES; p++) {
    if (unramped[p] < 0) {
      passed[0] = 0.0, passed[1] = dt, passed[2] = 0.0, passed[3] = t0[p], passed[4] = t1[p];
      status = umatgen1_weights(umatgen1_rates_N2, 3, 3, props, passed, from_rates_N2);
      if (status) return status;
      v11[p] = from_rates_N2[2];
      v12[p] = from_rates_N2[1];
      v13[p] = from_rates_N2[0];
    } else {
      v11[p] = 0;
      v12[p] = 0;
      v13[p] = 0;
    }
  }
  for (int p = 0; p < LANES; p++) {
    // Rates: chains break at k and form at g. Where they vary within the step, k is the mean, alive
    // that of g exp(-K) and aged that of g exp(-K) (1 - s), with K the integral of k dt from the
    // share s of the step to its end
    steady_k_N2[p] = rate_A_N2*v10[p];
    k_N2[p] = v13[p]*v7[p] + steady_k_N2[p]*v8[p];
  }
  for (int p = 0; p < LANES; p++) {
    if (!(k_N2[p] >= 0)) return STATUS_RATE;
  }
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
  for (int p = 0; p < LANES; p++) {
    // Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early, early = (m - e)/x; w1 =
    // g dt late, late = (1 - m)/x. For a small x, by series. Where the rates vary, w0 and w1 are
    // integrals
    x_N1[p] = dt*k_N1[p];
    // Weights of N2: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early, early = (m - e)/x; w1 =
    // g dt late, late = (1 - m)/x. For a small x, by series. Where the rates vary, w0 and w1 are
    // integrals
    x_N2[p] = dt*k_N2[p];
    v14 = copysign(0.5, x_N1[p] - LARGEST_X);
    v15[p] = -(x_N1[p]*(0.5 - v14) + LARGEST_X*(0.5 + v14));
    v16 = copysign(0.5, x_N2[p] - LARGEST_X);
    v17[p] = -(x_N2[p]*(0.5 - v16) + LARGEST_X*(0.5 + v16));
  }
  umatgen_log(J, lnJ);
  umatgen_log(J0, lnJ0);
  umatgen_exp(v15, v18);
  umatgen_exp(v17, v19);
  lam_N1 = props[1];
  v20 = 0.5*lam_N1;
  lam_N2 = props[5];
  v21 = 0.5*lam_N2;
  v22 = 1.5*mu_N1;
  v23 = 1.5*mu_N2;
  c_H1_N1 = 0.5*mu_N1;
  c_H1_N2 = 0.5*mu_N2;
  for (int p = 0; p < LANES; p++) {
    // Functions of the volume ratios. A name gives the power: m is minus, so J_m2_3 would be
    // J^(-2/3)
    J_m1 = 1/J[p];
    J0_m1 = 1/J0[p];
    v24 = lnJ[p]*lnJ[p];
    function2_N1 = v20*v24 - (v22 + mu_N1*lnJ[p]);
    function3_N1 = mu_N1 - lam_N1*lnJ[p];
    function2_N2 = v21*v24 - (v23 + mu_N2*lnJ[p]);
    function3_N2 = mu_N2 - lam_N2*lnJ[p];
    // Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early, early = (m - e)/x; w1 =
    // g dt late, late = (1 - m)/x. For a small x, by series. Where the rates vary, w0 and w1 are
    // integrals
    v25 = copysign(0.5, x_N1[p] - SMALL_X);
    v26 = 0.5 - v25;
    v27 = 0.5 + v25;
    v28 = x_N1[p]*v26 + SMALL_X*v27;
    v29 = v28*v28;
    v30 = v29*v29;
    v31 = 0.5 - SIXTH*v28 + (1.0/24 - 1.0/120*v28)*v29 + (1.0/720 - 1.0/5040*v28 + (1.0/40320 -
        1.0/362880*v28)*v29)*v30;
    v32 = v31 + 1.0/3628800*(v30*v30);
    m_N1 = 1 - x_N1[p]*v32;
    e_N1 = v26*(1 - x_N1[p]*m_N1) + v27*v18[p];
    v33 = 1/(NEAR_ZERO + x_N1[p]);
    m_N1_v2 = v33*(1 - v18[p]);
    early_N1 = v26*(m_N1 - v32) + v27*(v33*(m_N1_v2 - v18[p]));
    late_N1 = v26*v32 + v27*(v33*(1 - m_N1_v2));
    aged_N1 = v3[p]*v7[p];
    v34 = dt*aged_N1;
    v35 = dt*steady_k_N1[p];
    w0_N1 = v7[p]*v34 + v8[p]*(v35*early_N1);
    alive_N1 = v4[p]*v7[p];
    w1_N1 = v7[p]*(dt*alive_N1 - v34) + v8[p]*(v35*late_N1);
    // Weights of N2: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early, early = (m - e)/x; w1 =
    // g dt late, late = (1 - m)/x. For a small x, by series. Where the rates vary, w0 and w1 are
    // integrals
    v36 = copysign(0.5, x_N2[p] - SMALL_X);
    v37 = 0.5 - v36;
    v38 = 0.5 + v36;
    v39 = x_N2[p]*v37 + SMALL_X*v38;
    v40 = v39*v39;
    v41 = v40*v40;
    v42 = 0.5 - SIXTH*v39 + (1.0/24 - 1.0/120*v39)*v40 + (1.0/720 - 1.0/5040*v39 + (1.0/40320 -
        1.0/362880*v39)*v40)*v41;
    v43 = v42 + 1.0/3628800*(v41*v41);
    m_N2 = 1 - x_N2[p]*v43;
    e_N2 = v37*(1 - x_N2[p]*m_N2) + v38*v19[p];
    v44 = 1/(NEAR_ZERO + x_N2[p]);
    m_N2_v2 = v44*(1 - v19[p]);
    early_N2 = v37*(m_N2 - v43) + v38*(v44*(m_N2_v2 - v19[p]));
    late_N2 = v37*v43 + v38*(v44*(1 - m_N2_v2));
    aged_N2 = v11[p]*v7[p];
    v45 = dt*aged_N2;
    v46 = dt*steady_k_N2[p];
    w0_N2 = v7[p]*v45 + v8[p]*(v46*early_N2);
    alive_N2 = v12[p]*v7[p];
    w1_N2 = v7[p]*(dt*alive_N2 - v45) + v8[p]*(v46*late_N2);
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
    C_11 = f1[AT31*LANES + p]*f1[AT31*LANES + p] + (f1[AT11*LANES + p]*f1[AT11*LANES + p] +
        f1[AT21*LANES + p]*f1[AT21*LANES + p]);
    C_22 = f1[AT32*LANES + p]*f1[AT32*LANES + p] + (f1[AT12*LANES + p]*f1[AT12*LANES + p] +
        f1[AT22*LANES + p]*f1[AT22*LANES + p]);
    C_33 = f1[AT33*LANES + p]*f1[AT33*LANES + p] + (f1[AT13*LANES + p]*f1[AT13*LANES + p] +
        f1[AT23*LANES + p]*f1[AT23*LANES + p]);
    C_12 = f1[AT31*LANES + p]*f1[AT32*LANES + p] + (f1[AT11*LANES + p]*f1[AT12*LANES + p] +
        f1[AT21*LANES + p]*f1[AT22*LANES + p]);
    C_13 = f1[AT31*LANES + p]*f1[AT33*LANES + p] + (f1[AT11*LANES + p]*f1[AT13*LANES + p] +
        f1[AT21*LANES + p]*f1[AT23*LANES + p]);
    C_23 = f1[AT32*LANES + p]*f1[AT33*LANES + p] + (f1[AT12*LANES + p]*f1[AT13*LANES + p] +
        f1[AT22*LANES + p]*f1[AT23*LANES + p]);
    twice_C_12 = 2*C_12;
    twice_C_13 = 2*C_13;
    twice_C_23 = 2*C_23;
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
    H2_N1 = born_H2_N1 + e_N1*(1 + state[6*LANES + p]);
    v47 = J0[p]*lnJ0[p];
    born_H3_N1 = v47*born_N1;
    H3_N1 = born_H3_N1 + e_N1*state[7*LANES + p];
    v48 = lnJ0[p]*v47;
    born_REST_N1 = v20*v48*born_N1;
    REST_N1 = born_REST_N1 + e_N1*state[8*LANES + p];
    // History of N2: H = e (stored + unit) + born A, where A is taken at the start of the step,
    // unit is A when undeformed, and born = w0 + e w1 with the w1 of the step before. Components
    // run as in the state
    born_N2 = w0_N2 + state[N2_NEWEST*LANES + p]*e_N2;
    born_H1_N2 = J0_m1*born_N2;
    H1_N2_11 = e_N2*(1 + state[11*LANES + p]) + adjC0_11*born_H1_N2;
    H1_N2_22 = e_N2*(1 + state[12*LANES + p]) + adjC0_22*born_H1_N2;
    H1_N2_33 = e_N2*(1 + state[13*LANES + p]) + adjC0_33*born_H1_N2;
    H1_N2_12 = e_N2*state[14*LANES + p] + adjC0_12*born_H1_N2;
    H1_N2_13 = e_N2*state[15*LANES + p] + adjC0_13*born_H1_N2;
    H1_N2_23 = e_N2*state[16*LANES + p] + adjC0_23*born_H1_N2;
    born_H2_N2 = J0[p]*born_N2;
    H2_N2 = born_H2_N2 + e_N2*(1 + state[17*LANES + p]);
    born_H3_N2 = v47*born_N2;
    H3_N2 = born_H3_N2 + e_N2*state[18*LANES + p];
    born_REST_N2 = v48*v21*born_N2;
    REST_N2 = born_REST_N2 + e_N2*state[19*LANES + p];
    // Contractions: the energy of a term is its coefficient c, times a function of J, times H
    // contracted with a power of C on each pair of indices. HC is H : C, HCC is HC : C, and so on;
    // those with one or two pairs left give the first and second derivatives
    H1_N1_sum_11 = H1_N1_11*c_H1_N1 + H1_N2_11*c_H1_N2;
    H1_N1_sum_22 = H1_N1_22*c_H1_N1 + H1_N2_22*c_H1_N2;
    H1_N1_sum_33 = H1_N1_33*c_H1_N1 + H1_N2_33*c_H1_N2;
    H1_N1_sum_12 = H1_N1_12*c_H1_N1 + H1_N2_12*c_H1_N2;
    H1_N1_sum_13 = H1_N1_13*c_H1_N1 + H1_N2_13*c_H1_N2;
    H1_N1_sum_23 = H1_N1_23*c_H1_N1 + H1_N2_23*c_H1_N2;
    H1C_N1_sum = H1_N1_sum_13*twice_C_13 + H1_N1_sum_23*twice_C_23 + (H1_N1_sum_11*C_11 +
        H1_N1_sum_22*C_22 + (H1_N1_sum_33*C_33 + H1_N1_sum_12*twice_C_12));
    value_H1_N2 = c_H1_N2*(H1_N2_13*twice_C_13 + H1_N2_23*twice_C_23 + (H1_N2_11*C_11 +
        H1_N2_22*C_22 + (H1_N2_33*C_33 + H1_N2_12*twice_C_12)));
    // Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J dW/dC and B = F. mean =
    // 1/J dW/dL, with L = ln J
    BG_11 = f1[AT13*LANES + p]*H1_N1_sum_13 + (f1[AT11*LANES + p]*H1_N1_sum_11 + f1[AT12*LANES +
        p]*H1_N1_sum_12);
    BG_12 = f1[AT13*LANES + p]*H1_N1_sum_23 + (f1[AT11*LANES + p]*H1_N1_sum_12 + f1[AT12*LANES +
        p]*H1_N1_sum_22);
    BG_13 = f1[AT13*LANES + p]*H1_N1_sum_33 + (f1[AT11*LANES + p]*H1_N1_sum_13 + f1[AT12*LANES +
        p]*H1_N1_sum_23);
    BG_21 = f1[AT23*LANES + p]*H1_N1_sum_13 + (f1[AT21*LANES + p]*H1_N1_sum_11 + f1[AT22*LANES +
        p]*H1_N1_sum_12);
    BG_22 = f1[AT23*LANES + p]*H1_N1_sum_23 + (f1[AT21*LANES + p]*H1_N1_sum_12 + f1[AT22*LANES +
        p]*H1_N1_sum_22);
    BG_23 = f1[AT23*LANES + p]*H1_N1_sum_33 + (f1[AT21*LANES + p]*H1_N1_sum_13 + f1[AT22*LANES +
        p]*H1_N1_sum_23);
    BG_31 = f1[AT33*LANES + p]*H1_N1_sum_13 + (f1[AT31*LANES + p]*H1_N1_sum_11 + f1[AT32*LANES +
        p]*H1_N1_sum_12);
    BG_32 = f1[AT33*LANES + p]*H1_N1_sum_23 + (f1[AT31*LANES + p]*H1_N1_sum_12 + f1[AT32*LANES +
        p]*H1_N1_sum_22);
    BG_33 = f1[AT33*LANES + p]*H1_N1_sum_33 + (f1[AT31*LANES + p]*H1_N1_sum_13 + f1[AT32*LANES +
        p]*H1_N1_sum_23);
    BGB_11 = f1[AT13*LANES + p]*BG_13 + (f1[AT11*LANES + p]*BG_11 + f1[AT12*LANES + p]*BG_12);
    BGB_22 = f1[AT23*LANES + p]*BG_23 + (f1[AT21*LANES + p]*BG_21 + f1[AT22*LANES + p]*BG_22);
    BGB_33 = f1[AT33*LANES + p]*BG_33 + (f1[AT31*LANES + p]*BG_31 + f1[AT32*LANES + p]*BG_32);
    BGB_12 = f1[AT23*LANES + p]*BG_13 + (f1[AT21*LANES + p]*BG_11 + f1[AT22*LANES + p]*BG_12);
    BGB_13 = f1[AT33*LANES + p]*BG_13 + (f1[AT31*LANES + p]*BG_11 + f1[AT32*LANES + p]*BG_12);
    BGB_23 = f1[AT33*LANES + p]*BG_23 + (f1[AT31*LANES + p]*BG_21 + f1[AT32*LANES + p]*BG_22);
    two_over_J = 2*J_m1;
    Sfactor_H1_N1_sum = two_over_J;
    BSB_11 = Sfactor_H1_N1_sum*BGB_11;
    BSB_22 = Sfactor_H1_N1_sum*BGB_22;
    BSB_33 = Sfactor_H1_N1_sum*BGB_33;
    BSB_12 = Sfactor_H1_N1_sum*BGB_12;
    BSB_13 = Sfactor_H1_N1_sum*BGB_13;
    BSB_23 = Sfactor_H1_N1_sum*BGB_23;
    v49 = 2*lnJ[p];
    dfunction2_N1_dlnJ = v20*v49 - mu_N1;
    dfunction2_N2_dlnJ = v21*v49 - mu_N2;
    mean = J_m1*(H2_N1*dfunction2_N1_dlnJ - lam_N1*H3_N1 + (H2_N2*dfunction2_N2_dlnJ -
        lam_N2*H3_N2));
    sigma_11 = BSB_11 + mean;
    sigma_22 = BSB_22 + mean;
    sigma_33 = BSB_33 + mean;
    // Energy and dissipation: a branch loses the fraction tanh(x/2) of the sum of its energies at
    // both ends
    energy_N1 = H1C_N1_sum - value_H1_N2 + H2_N1*function2_N1 + (REST_N1 + H3_N1*function3_N1);
    energy_N2 = value_H1_N2 + H2_N2*function2_N2 + (REST_N2 + H3_N2*function3_N2);
    total_energy = energy_N1 + energy_N2;
    dissipated_fraction_N1 = x_N1[p]*(early_N1 + late_N1)*(1/(1 + e_N1));
    dissipated_fraction_N2 = x_N2[p]*(early_N2 + late_N2)*(1/(1 + e_N2));
    total_dissipation = dissipated_fraction_N1*(energy_N1 + state[N1_ENERGY*LANES + p]) +
        dissipated_fraction_N2*(energy_N2 + state[N2_ENERGY*LANES + p]);
    state[p] = H1_N1_11 - 1;
    state[1*LANES + p] = H1_N1_22 - 1;
    state[2*LANES + p] = H1_N1_33 - 1;
    state[3*LANES + p] = H1_N1_12;
    state[4*LANES + p] = H1_N1_13;
    state[5*LANES + p] = H1_N1_23;
    state[6*LANES + p] = H2_N1 - 1;
    state[7*LANES + p] = H3_N1;
    state[8*LANES + p] = REST_N1;
    state[11*LANES + p] = H1_N2_11 - 1;
    state[12*LANES + p] = H1_N2_22 - 1;
    state[13*LANES + p] = H1_N2_33 - 1;
    state[14*LANES + p] = H1_N2_12;
    state[15*LANES + p] = H1_N2_13;
    state[16*LANES + p] = H1_N2_23;
    state[17*LANES + p] = H2_N2 - 1;
    state[18*LANES + p] = H3_N2;
    state[19*LANES + p] = REST_N2;
    stress[p] = sigma_11;
    stress[1*LANES + p] = sigma_22;
    stress[2*LANES + p] = sigma_33;
    stress[3*LANES + p] = BSB_12;
    stress[4*LANES + p] = BSB_13;
    stress[5*LANES + p] = BSB_23;
    energy[p] = total_energy;
    dissipation[p] = total_dissipation;
    state[N1_NEWEST*LANES + p] = w1_N1;
    state[N1_ENERGY*LANES + p] = energy_N1;
    state[N2_NEWEST*LANES + p] = w1_N2;
    state[N2_ENERGY*LANES + p] = energy_N2;
    v50[p] = fabs(w1_N1 + w1_N2 + (sigma_11 + sigma_22 + (BSB_12 + sigma_33) + (BSB_13 + BSB_23 +
        (total_energy + total_dissipation))));
  }
  for (int p = 0; p < LANES; p++) {
    if (!(v50[p] < NEAR_OVERFLOW)) return STATUS_NOT_FINITE;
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
  (void)fields0, (void)fields1, (void)field_count;
  double f0[9], f1[9], own_tangent[36], stored = 0, dissipated = 0, dt_ratio = DBL_MAX;
  int status = umatgen_check(material_number, constant_count, state_count);
  if (status) return status;
  for (int i = 0; i < 3; i++) {
    for (int j = 0; j < 3; j++) f0[i + 3*j] = F0[3*i + j];
    for (int j = 0; j < 3; j++) f1[i + 3*j] = F1[3*i + j];
  }
  // The kernel estimates its error only along with the tangent.
  if (growth && !tangent) tangent = own_tangent;
  status = umatgen1_point(props, f0, f1, dt, T0, T1, state, tangent != NULL, stress, tangent,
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
  double f0[9*LANES], f1[9*LANES], temp_fields0[1*LANES], temp_fields1[1*LANES],
      state[STATE_COUNT*LANES], stress[6*LANES], energy[LANES], dissipation[LANES];
  const size_t n = batch->n;
  int status = 0;
  for (int k = 0; k < 9; k++) {
    umatgen_copy(f0 + (k/3 + k%3*3)*LANES, batch->F0 + k*n + p);
    umatgen_copy(f1 + (k/3 + k%3*3)*LANES, batch->F1 + k*n + p);
  }
  umatgen_copy(temp_fields0, batch->T0 + p);
  umatgen_copy(temp_fields1, batch->T1 + p);
  for (int k = 0; k < STATE_COUNT; k++) umatgen_copy(state + k*LANES, batch->state + k*n + p);
  status = umatgen1_block(batch->props, f0, f1, batch->dt, temp_fields0, temp_fields1, state,
      stress, energy, dissipation);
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
  if (status == STATUS_TEMPERATURE) return
      "the absolute temperature is not positive. Give the part an "
      "initial temperature, on the scale that the card states";
  if (status == STATUS_CONSTANTS) return "a constant is out of bounds. The head of the source file "
      "lists the bounds";
  if (status == STATUS_RATE) return "a rate is negative or undefined at this temperature, these "
      "fields or this stress. Correct its formula or its constants," " and check the fields";
  if (status == STATUS_TIME) return "the time increment is negative. Time must not run backwards";
  if (status == STATUS_MATERIAL) return "the routine has no such material. See umatgen.h for its "
      "number";
  if (status == STATUS_CARD) return "the constants or the state variables do not fit this "
      "routine. See umatgen.h for the counts";
  if (status == STATUS_COLD) return "the temperature is below 150 K, so the deck may be in "
      "degrees Celsius while the material takes it for kelvin. "
      "State absolute_zero in the material and build again: -273.15"
      " for degrees Celsius, or 0 for cryogenic work";
  return status == 0 ? "no error" : "not a status";
}
// umatgen checksum aaa18f28: a rebuild saves this file if edited
