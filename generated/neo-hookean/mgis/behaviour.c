// Finite-strain behaviour for MFront's generic interface, written by umatgen 0.3.0. To change it,
// change the material and build again. The values of the constants are in the input card.
//
// Contents, by line
//    126  umatgen1_panel: Add one panel to the `sums` of ...
//    158  umatgen1_weights: The means over a step of k, of g exp(-K) ...
//    261  umatgen1_rates_N1: The rates of N1 at the share s of the step
//    283  umatgen1_rates_N2: The rates of N2 at the share s of the step
//    315  umatgen1_point: One step of one point
//    382    Rates
//    427    Functions of the volume ratios
//    457    Weights of N1
//    484    Weights of N2
//    528    History of N1
//    549    History of N2
//    577    Cauchy stress
//    621    Accuracy
//    706    Results
//    734  umatgen_unpack: A deformation gradient of the interface as ...
//    747  umatgen_invert: The inverse g of F
//    764  umatgen_piola: The Piola-Kirchhoff stresses P = J s F^-T ...
//    786  umatgen_by_gradient: The change of the stress by each ...
//    813  umatgen_first_by_gradient: dP/dF, from dP = dtau F^-T - P ...
//    868  umatgen_second_by_strain: dS/dE = J Q c Q^T
//    933  umatgen_tangent: The tangent that the solver asks for, ...
//    966  umatgen_stress: The stress that the solver asks for
//    995  umatgen_fail: The interface's failure
//   1027  umatgen_integrate1: One step of NEO_HOOKEAN
//   1084  NEO_HOOKEAN_Tridimensional: The entry point
//   1089  NEO_HOOKEAN_PlaneStrain: The entry point
//   1094  NEO_HOOKEAN_GeneralisedPlaneStrain: The entry point
//   1099  NEO_HOOKEAN_Axisymmetrical: The entry point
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
//
// A status is 0, or says why there is no result:
//     1  STATUS_VOLUME: det F is not positive
//     2  STATUS_NOT_FINITE: the result is not finite
//     3  STATUS_TEMPERATURE: the absolute temperature is not positive
//     4  STATUS_CONSTANTS: a constant is out of bounds
//     5  STATUS_RATE: a rate is negative or undefined at this temperature, these fields or this
//     stress
//     6  STATUS_TIME: the time increment is negative
//    14  STATUS_NO_TEMPERATURE: the material depends on temperature, but the model has none
//    16  STATUS_PROCEDURE: harmonic analysis is not supported
//    21  STATUS_COLD: the temperature is below 150 K, so the deck may be in degrees Celsius while
//    the material takes it for kelvin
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

enum { STATUS_VOLUME = 1, STATUS_NOT_FINITE = 2, STATUS_TEMPERATURE = 3, STATUS_CONSTANTS = 4,
    STATUS_RATE = 5, STATUS_TIME = 6, STATUS_NO_TEMPERATURE = 14, STATUS_PROCEDURE = 16, STATUS_COLD
    = 21 };
enum { N1_NEWEST = 9, N1_ENERGY = 10, N2_NEWEST = 20, N2_ENERGY = 21 };
static const double THIRD = 0.3333333333333333;
static const double SIXTH = 0.16666666666666666;
static const double NEAR_ZERO = 1e-100;
static const double NEAR_OVERFLOW = 1e+300;
// A matrix is stored by columns: AT12 is the place of its entry 12.
enum { AT11 = 0, AT21 = 1, AT31 = 2, AT12 = 3, AT22 = 4, AT32 = 5, AT13 = 6, AT23 = 7, AT33 = 8 };
enum { STEP_FAILED = -1, STEP_DONE = 1, SOUND_REQUEST = 100, MESSAGE_SIZE = 512 };
static const double UNSET = -1.0000000000000001e+29, CUTBACK = 0.25, LARGEST_RATIO = 1e6,
    IDENTITY[9] = {1, 0, 0, 0, 1, 0, 0, 0, 1};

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
  if (status == STATUS_TEMPERATURE) text =
      "the absolute temperature is not positive. Give the external "
      "state variable Temperature, on the scale that the card " "states";
  if (status == STATUS_CONSTANTS) text = "a constant is out of bounds. The head of the source file "
      "lists the bounds";
  if (status == STATUS_RATE) text = "a rate is negative or undefined at this temperature, these "
      "fields or this stress. Correct its formula or its constants," " and check the fields";
  if (status == STATUS_TIME) text = "the time increment is negative. Time must not run backwards";
  if (status == STATUS_NO_TEMPERATURE) text =
      "the material depends on temperature, but the model has none."
      " Give the external state variable Temperature: in " "OpenGeoSys, <reference_temperature>";
  if (status == STATUS_PROCEDURE) text = "harmonic analysis is not supported. Ask for one of the "
      "interface's three stress measures and four tangents";
  if (status == STATUS_COLD) text = "the temperature is below 150 K, so the deck may be in "
      "degrees Celsius while the material takes it for kelvin. "
      "State absolute_zero in the material and build again: -273.15"
      " for degrees Celsius, or 0 for cryogenic work";
  if (data->message) snprintf(data->message, MESSAGE_SIZE, "umatgen status %d: %s", status, text);
  if (status > STATUS_NOT_FINITE) fprintf(stderr, "umatgen status %d: %s\n", status, text);
  *data->rdt = fmin(*data->rdt, CUTBACK);
  return STEP_FAILED;
}

// One step of NEO_HOOKEAN. K[0] says what is wanted: below 0 only a stiffness at the start of the
// step, 0 a step without its tangent, and above 0 a step with it. With 100 added, the speed of
// sound is wanted too.
static int umatgen_integrate1(int dimension, umatgen_data *data) {
  const int sound = data->K[0] > SOUND_REQUEST/2, measure = (int)(data->K[1] + 0.5), kind =
      (int)(data->K[2] + 0.5);
  const double request = sound ? data->K[0] - SOUND_REQUEST : data->K[0];
  const int predicting = request < -0.25, want_tangent = predicting || request > 0.5;
  const umatgen_view *end = predicting ? &data->s0 : &data->s1;
  const double *props = data->s1.properties, dt = predicting ? 0 : data->dt;
  const double t1 = end->externals[0];
  double f0[9], f1[9], t0 = data->s0.externals[0], stress[6], tangent[36], energy, dissipation,
      dt_ratio = DBL_MAX;
  double scratch[22], *state = predicting ? scratch : data->s1.state;
  int status;
  if (measure < CAUCHY || measure > PK1 || kind < DSIG_DF || kind > DTAU_DDF) return
      umatgen_fail(data, STATUS_PROCEDURE);
  umatgen_unpack(end->gradient, dimension, f1);
  // A step starts exactly where the last one ended. Solvers do not all say so: OpenGeoSys gives the
  // new temperature as the old one too, and with F-bar another old F.
  const int state_count = 22, at_temperature = 9, at_fields = 10, at_started = at_fields + 0,
      at_ratio = at_started + 1;
  const double *last = data->s0.state + state_count;
  for (int k = 0; k < 8; k++) f0[k] = last[k] + IDENTITY[k];
  f0[AT33] = last[AT33] + 1;
  if (last[at_started] > 0) t0 = last[at_temperature];
  if (state != data->s0.state) memcpy(state, data->s0.state, state_count*sizeof *state);
  // A solver leaves what it has no value for as not a number, and a card as -1e+30.
  if (!(t0 > UNSET && t1 > UNSET)) return umatgen_fail(data, STATUS_NO_TEMPERATURE);
  status = umatgen1_point(props, f0, f1, dt, t0, t1, state, want_tangent, stress, tangent, &energy,
      &dissipation, &dt_ratio);
  if (status) return umatgen_fail(data, status);
  if (sound) {
    // That of the fastest pressure wave along the axes, by the instantaneous stiffness at the end
    // of the step.
    double g[9], s[6], D[36], unused[3];
    if (!predicting) memcpy(scratch, state, sizeof scratch);
    status = umatgen1_point(props, f1, f1, 0, t1, t1, scratch, 1, s, D, unused, unused + 1, unused +
        2);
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
  kept[at_temperature] = t1;
  kept[at_started] = 1;
  kept[at_ratio] = dt_ratio < LARGEST_RATIO ? dt_ratio : LARGEST_RATIO;
  if (data->s1.stored) *data->s1.stored = energy;
  if (data->s1.dissipated && data->s0.dissipated) *data->s1.dissipated = *data->s0.dissipated +
      dissipation;
  return STEP_DONE;
}

// The entry point.
UMATGEN_EXPORT int NEO_HOOKEAN_Tridimensional(umatgen_data *data) {
  return umatgen_integrate1(3, data);
}

// The entry point.
UMATGEN_EXPORT int NEO_HOOKEAN_PlaneStrain(umatgen_data *data) {
  return umatgen_integrate1(2, data);
}

// The entry point.
UMATGEN_EXPORT int NEO_HOOKEAN_GeneralisedPlaneStrain(umatgen_data *data) {
  return umatgen_integrate1(2, data);
}

// The entry point.
UMATGEN_EXPORT int NEO_HOOKEAN_Axisymmetrical(umatgen_data *data) {
  return umatgen_integrate1(2, data);
}

// The description of NEO_HOOKEAN.
UMATGEN_EXPORT const char *const NEO_HOOKEAN_mfront_ept = "NEO_HOOKEAN";
UMATGEN_EXPORT const char *const NEO_HOOKEAN_mfront_interface = "Generic";
UMATGEN_EXPORT const char *const NEO_HOOKEAN_src = "umatgen 0.3.0";
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_api_version = 1;
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_mfront_mkt = 1; /* a behaviour */
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_BehaviourType = 2; /* at finite strain */
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_BehaviourKinematic = 3; /* from F to stress */
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_SymmetryType = 0; /* isotropic */
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_ElasticSymmetryType = 0;
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_nMainVariables = 1;
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_UsableInPurelyImplicitResolution = 1;
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_requiresStiffnessTensor = 0;
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_requiresThermalExpansionCoefficientTensor = 0;
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_ComputesInternalEnergy = 1;
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_ComputesDissipatedEnergy = 1;
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_TemperatureRemovedFromExternalStateVariables = 1;
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_nModellingHypotheses = 4;
UMATGEN_EXPORT const char *const NEO_HOOKEAN_ModellingHypotheses[] = {"Tridimensional",
    "PlaneStrain", "GeneralisedPlaneStrain", "Axisymmetrical"};
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_nGradients = 1;
UMATGEN_EXPORT const char *const NEO_HOOKEAN_Gradients[] = {"DeformationGradient"};
UMATGEN_EXPORT const int NEO_HOOKEAN_GradientsTypes[] = {3};
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_nThermodynamicForces = 1;
UMATGEN_EXPORT const char *const NEO_HOOKEAN_ThermodynamicForces[] = {"Stress"};
UMATGEN_EXPORT const int NEO_HOOKEAN_ThermodynamicForcesTypes[] = {1};
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_nTangentOperatorBlocks = 2;
UMATGEN_EXPORT const char *const NEO_HOOKEAN_TangentOperatorBlocks[] = {"Stress",
    "DeformationGradient"};
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_nMaterialProperties = 8;
UMATGEN_EXPORT const char *const NEO_HOOKEAN_MaterialProperties[] = {"N1_mu", "N1_lam", "N1_rate_A",
    "N1_rate_Ea", "N2_mu", "N2_lam", "N2_rate_A", "N2_rate_Ea"};
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_nInternalStateVariables = 34;
UMATGEN_EXPORT const char *const NEO_HOOKEAN_InternalStateVariables[] = {"N1_H1_11", "N1_H1_22",
    "N1_H1_33", "N1_H1_12", "N1_H1_13", "N1_H1_23", "N1_H2", "N1_H3", "N1_REST", "N1_NEWEST",
    "N1_ENERGY", "N2_H1_11", "N2_H1_22", "N2_H1_33", "N2_H1_12", "N2_H1_13", "N2_H1_23", "N2_H2",
    "N2_H3", "N2_REST", "N2_NEWEST", "N2_ENERGY", "LAST_GRADIENT_11", "LAST_GRADIENT_21",
    "LAST_GRADIENT_31", "LAST_GRADIENT_12", "LAST_GRADIENT_22", "LAST_GRADIENT_32",
    "LAST_GRADIENT_13", "LAST_GRADIENT_23", "LAST_GRADIENT_33", "LAST_TEMPERATURE", "STARTED",
    "STEP_FACTOR"};
UMATGEN_EXPORT const int NEO_HOOKEAN_InternalStateVariablesTypes[] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_nExternalStateVariables = 0;
UMATGEN_EXPORT const char *const NEO_HOOKEAN_ExternalStateVariables[] = {NULL};
UMATGEN_EXPORT const int NEO_HOOKEAN_ExternalStateVariablesTypes[] = {0};
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_nParameters = 0;
UMATGEN_EXPORT const char *const NEO_HOOKEAN_Parameters[] = {NULL};
UMATGEN_EXPORT const int NEO_HOOKEAN_ParametersTypes[] = {0};
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_nInitializeFunctions = 0;
UMATGEN_EXPORT const char *const NEO_HOOKEAN_InitializeFunctions[] = {NULL};
UMATGEN_EXPORT const unsigned short NEO_HOOKEAN_nPostProcessings = 0;
UMATGEN_EXPORT const char *const NEO_HOOKEAN_PostProcessings[] = {NULL};
// umatgen checksum 14ad2600: a rebuild saves this file if edited
