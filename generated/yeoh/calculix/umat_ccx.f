!DEC$ FIXEDFORMLINESIZE:72
! The line above keeps Intel Fortran to 72 columns under -extend-source.
! If a compiler objects to the & in column 73, build with --form fixed.
!
! CalculiX user material, written by umatgen 0.3.0. To change it, change
! the material and build again. The values of the constants are in the
! input card.
!
! Contents, by line
!     92  umatgen1_calculix: The entry point of @UMATGEN_YEOH
!    116  umatgen_calculix: Read the card, check the model, and answer
!    167  umatgen_advance: One increment
!    219  umatgen_root: The upper triangular F that has this Green ...
!    232  umatgen_pull: From the Cauchy stress and the Jaumann ...
!    266  umatgen_spatial: Take the Jaumann terms off a tangent, ...
!    285  umatgen_kinematics: Find out how the solver measures strain
!    311  umatgen_stop: End the job with a message, and with the ...
!    344  umatgen_warn: Warn of an increment that is too long
!    366  umatgen_sampled: Whether an element may warn in this increment
!    395  umatgen1_point: One step of one point
!    494    The constants
!    531    Functions of the volume ratios
!    568    Weights of N3
!    610    History of N3
!    692    Contractions
!    803    Cauchy stress
!    893    Rounding
!    914    Accuracy
!    972    Tangent, from the second derivatives
!   1053    Tangent at a fixed L
!   1070    Tangent, with the change of volume
!   1116    Results
!
! The model is that of Castonguay, Fernandes, Puso and Aubry, "A
! Hereditary Integral, Transient Network Approach to Modeling Permanent
! Set and Viscoelastic Response in Polymers". W is the energy of a
! network per original volume. Chains break at the rate k and form, free
! of stress, at the rate g (by default g = k). W is a function of the
! deformation since a chain's birth.
!
! Material 1: YEOH
!   Nearly incompressible rubber with one permanent and one transient
!   Yeoh network.
!   The constants of yeoh are for time in s and stress in MPa.
!   Network 1, permanent, bulk
!     W = K*(J - 1)^2/2
!   Network 2, permanent, yeoh
!     W = C10*(I1bar - 3) + C20*(I1bar - 3)^2 + C30*(I1bar - 3)^3
!   Network 3, transient, yeoh
!     W = C10*(I1bar - 3) + C20*(I1bar - 3)^2 + C30*(I1bar - 3)^3
!     k = rate
!   Integration rule: linear
!
!   Constants: 8
!       1  1.K (stress), > 0
!       2  2.C10 (stress), >= 0
!       3  2.C20 (stress)
!       4  2.C30 (stress)
!       5  3.C10 (stress), >= 0
!       6  3.C20 (stress)
!       7  3.C30 (stress)
!       8  3.rate (1/time), >= 0
!   State variables: 85, all zero at the start. A history is stored less
!   its undeformed value
!           1-6  N3_H1: history of J^(5/3) C^(-1)
!          7-27  N3_H2: history of J^(7/3) C^(-1) x C^(-1)
!         28-83  N3_H3: history of J^3 C^(-1) x C^(-1) x C^(-1)
!            84  N3_NEWEST: weight of the latest birth
!            85  N3_ENERGY: stored energy
!   Operations a point, over all branches of the code:
!     umatgen1_point: 2297
!
! A status is 0, or says why there is no result:
!     1  STATUS_VOLUME: det F is not positive
!     2  STATUS_NOT_FINITE: the result is not finite
!     4  STATUS_CONSTANTS: a constant is out of bounds
!     6  STATUS_TIME: the time increment is negative
!     8  STATUS_CARD: the constants or the state variables do not fit
!     this routine
!     9  STATUS_SMALL_STRAIN: the step lacks NLGEOM, so the stress would
!     be wrong at finite strain
!    20  STATUS_PRECISION: at this stretch, rounding would spoil the
!    stress by more than a thousandth
!
! After a material's n state variables come nine more: the stored energy
! and the dissipation so far, per original volume, then the absolute
! temperature and the Green strain at the last increment.
! Entry points have no local array and all other routines are recursive,
! so threads share no data under any compiler.

! The entry point of @UMATGEN_YEOH
      subroutine umatgen1_calculix(amat, iel, iint, kode, elconloc,     &
     &  emec, emec0, beta, xokl, voj, xkl, vj, ithermal, t1l, dtime,    &
     &  time, ttime, icmd, ielas, mi, nstate, xstateini, xstate, stre,  &
     &  stiff, iorien, pgauss, orab, pnewdt, ipkon) bind(c, name='YEOH')
        use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int
        implicit none
        character(kind=c_char) :: amat(80)
        integer(c_int) :: iel, iint, kode, ithermal(*), icmd, ielas,    &
     &    mi(*), nstate, iorien, ipkon(*)
        real(c_double) :: elconloc(*), emec(6), emec0(6), beta(6),      &
     &    xokl(3,3), voj, xkl(3,3), vj, t1l, dtime, time, ttime
        real(c_double) :: xstateini(nstate,mi(1),*), xstate(nstate,     &
     &    mi(1),*), stre(6), stiff(21), pgauss(3), orab(7,*), pnewdt
! The caller fixes the arguments. This line does nothing but tell the
! compiler which are not needed.
        if (any([kind(amat), kind(emec0), kind(xokl), kind(voj),        &
     &    kind(t1l), kind(ttime), kind(iorien), kind(pgauss),           &
     &    kind(orab), kind(ipkon)] < 0)) continue
        call umatgen_calculix(iel, iint, kode, elconloc, emec, beta,    &
     &    xkl, vj, ithermal, dtime, time, icmd, ielas, mi, nstate,      &
     &    xstateini, xstate, stre, stiff, pnewdt)
      end subroutine umatgen1_calculix

! Read the card, check the model, and answer.
      recursive subroutine umatgen_calculix(iel, iint, kode, elconloc,  &
     &  emec, beta, xkl, vj, ithermal, dtime, time, icmd, ielas, mi,    &
     &  nstate, xstateini, xstate, stre, stiff, pnewdt)
        implicit none
        integer(4), parameter :: STATUS_NOT_FINITE = 2, STATUS_CARD = 8,&
     &    STATUS_SMALL_STRAIN = 9, STATE_COUNT = 85, EXTRA_STATE = 9
        integer(4) :: iel, iint, kode, ithermal(*), icmd, ielas, mi(*), &
     &    nstate
        real(8) :: elconloc(*), emec(6), beta(6), xkl(3,3), vj, dtime,  &
     &    time, xstateini(nstate,mi(1),*), xstate(nstate,mi(1),*),      &
     &    stre(6), stiff(21), pnewdt
        real(8) :: props(8), temp_fields1(1), zero, dt_ratio, factor
        integer(4) :: n, status
        logical :: thermal, linear, expanded
        integer(4), parameter :: FIRST_KODE = -100, ELASTIC_ONLY = 1,   &
     &    STRESS_ONLY = 3
        real(8), parameter :: CUTBACK = 0.25_8
        thermal = ithermal(1) > 0
        call umatgen_kinematics(xkl, emec, thermal, linear, expanded)
        status = 0
        n = STATE_COUNT
        dt_ratio = huge(dt_ratio)
        zero = 0.0_8
        if (FIRST_KODE - kode /= 8 .or. nstate < n + EXTRA_STATE) call  &
     &    umatgen_stop(STATUS_CARD, iel, iint)
        props(1:8) = elconloc(1:8)
        temp_fields1(1) = zero
        if (linear .and. ielas /= ELASTIC_ONLY) status =                &
     &    STATUS_SMALL_STRAIN
! The first increment is not told its initial temperature, and runs at
! its final one.
        if (status == 0) call umatgen_advance(props, n, zero, emec, vj, &
     &    dtime, temp_fields1, ielas == ELASTIC_ONLY, icmd /=           &
     &    STRESS_ONLY, xstateini(1,iint,iel), xstate(1,iint,iel), stre, &
     &    stiff, dt_ratio, status)
        if (status > STATUS_NOT_FINITE) call umatgen_stop(status, iel,  &
     &    iint)
        stre = stre - beta
        factor = merge(1.0_8, CUTBACK, status == 0)
! dt_ratio is the factor by which this increment could have been longer.
        if (status == 0 .and. dt_ratio < 1) then
          if (iint == 1) call umatgen_warn(iel, time, dtime)
        end if
! All points share pnewdt, which is -1 until one of them asks for a
! shorter increment.
        if (factor < 1 .and. (pnewdt <= 0 .or. factor < pnewdt)) pnewdt &
     &    = factor
      end subroutine umatgen_calculix

! One increment. The deformation is taken from the mechanical strain, so
! that *EXPANSION acts as it does on the materials of CalculiX itself.
      recursive subroutine umatgen_advance(props, n, zero, strain,      &
     &  volume, dtime, temp_fields1, elastic, with_tangent, old, new,   &
     &  stre, stiff, dt_ratio, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1, AT_ENERGY = 1,      &
     &    AT_DISSIPATION = 2, AT_TEMPERATURE = 3, AT_STRAIN = 4,        &
     &    EXTRA_STATE = 9
        integer(4) :: n, status
        real(8) :: props(*), zero, strain(6), volume, dtime,            &
     &    temp_fields1(1), old(n+EXTRA_STATE), new(n+EXTRA_STATE),      &
     &    stre(6), stiff(21), dt_ratio
        logical :: elastic, with_tangent
        real(8) :: f0(3,3), f1(3,3), stress(6), tangent(6,6), dt,       &
     &    energy, dissipation
        integer(4) :: want_tangent, failure
        want_tangent = merge(1_4, 0_4, with_tangent)
        dt = merge(0.0_8, dtime, elastic)
        new = old
        call umatgen_root(old(n+AT_STRAIN), f0)
        call umatgen_root(strain, f1)
        status = STATUS_VOLUME
        if (volume > 0) then
          call umatgen1_point(epsilon(1.0_8), props, f0, f1, dt, new,   &
     &      want_tangent, stress, tangent, energy, dissipation,         &
     &      dt_ratio, status)
        end if
        failure = status
        if (failure /= 0) then
! CalculiX factorises the stiffness before it cuts the increment back,
! so give it that of the last one.
          f1 = f0
          dt = 0
          call umatgen1_point(epsilon(1.0_8), props, f0, f1, dt, new,   &
     &      want_tangent, stress, tangent, energy, dissipation,         &
     &      dt_ratio, status)
          if (status /= 0) return
        end if
        if (elastic .or. failure /= 0) then
          new = old
        else
          new(n+AT_ENERGY) = energy
          new(n+AT_DISSIPATION) = old(n+AT_DISSIPATION) + dissipation
          new(n+AT_TEMPERATURE) = temp_fields1(1) - zero
          new(n+AT_STRAIN:) = strain
        end if
        call umatgen_pull(f1, stress, tangent, with_tangent, stre,      &
     &    stiff)
        status = failure
      end subroutine umatgen_advance

! The upper triangular F that has this Green strain. It is singular if
! there is none.
      recursive subroutine umatgen_root(e, f)
        implicit none
        real(8) :: e(6), f(3,3)
        f = 0
        f(1,1) = sqrt(max(1 + 2*e(1), 0.0_8))
        if (f(1,1) > 0) f(1,2:3) = 2*e(4:5)/f(1,1)
        f(2,2) = sqrt(max(1 + (2*e(2) - f(1,2)**2), 0.0_8))
        if (f(2,2) > 0) f(2,3) = (2*e(6) - f(1,2)*f(1,3))/f(2,2)
        f(3,3) = sqrt(max(1 + (2*e(3) - f(1,3)**2 - f(2,3)**2), 0.0_8))
      end subroutine umatgen_root

! From the Cauchy stress and the Jaumann tangent to S and the upper
! triangle of dS/dE, for an upper triangular F.
      recursive subroutine umatgen_pull(f, s, d, with_tangent, stress,  &
     &  stiff)
        implicit none
        real(8) :: f(3,3), s(6), d(6,6), stress(6), stiff(21)
        logical :: with_tangent
        integer, parameter :: row(6) = [1, 2, 3, 1, 1, 2], column(6) = [&
     &    1, 2, 3, 2, 3, 3]
        real(8) :: g(3,3), q(6,6), volume
        integer :: m, n
        volume = f(1,1)*f(2,2)*f(3,3)
        g = 0
        do m = 1, 3
          g(m,m) = 1/f(m,m)
        end do
        g(1,2) = -f(1,2)*g(1,1)*g(2,2)
        g(2,3) = -f(2,3)*g(2,2)*g(3,3)
        g(1,3) = -(f(1,2)*g(2,3) + f(1,3)*g(3,3))*g(1,1)
        do n = 1, 6
          q(:,n) = g(row,row(n))*g(column,column(n))
          if (n > 3) q(:,n) = q(:,n) + g(row,column(n))*g(column,row(n))
        end do
        stress = volume*matmul(q, s)
        if (.not. with_tangent) return
        call umatgen_spatial(s, d)
        d = matmul(d, transpose(q))
        do n = 1, 6
          do m = 1, n
            stiff(n*(n-1)/2+m) = volume*dot_product(q(m,:), d(:,n))
          end do
        end do
      end subroutine umatgen_pull

! Take the Jaumann terms off a tangent, which leaves the spatial one:
! that of the Truesdell rate of the Cauchy stress.
      recursive subroutine umatgen_spatial(s, d)
        implicit none
        real(8), intent(in) :: s(6)
        real(8), intent(inout) :: d(6,6)
        d(:,1) = d(:,1) - [2*s(1), 0.0_8, 0.0_8, s(4), s(5), 0.0_8]
        d(:,2) = d(:,2) - [0.0_8, 2*s(2), 0.0_8, s(4), 0.0_8, s(6)]
        d(:,3) = d(:,3) - [0.0_8, 0.0_8, 2*s(3), 0.0_8, s(5), s(6)]
        d(:,4) = d(:,4) - [s(4), s(4), 0.0_8, (s(1) + s(2))/2, s(6)/2,  &
     &    s(5)/2]
        d(:,5) = d(:,5) - [s(5), 0.0_8, s(5), s(6)/2, (s(1) + s(3))/2,  &
     &    s(4)/2]
        d(:,6) = d(:,6) - [0.0_8, s(6), s(6), s(5)/2, s(4)/2, (s(2) +   &
     &    s(3))/2]
      end subroutine umatgen_spatial

! Find out how the solver measures strain. No argument tells whether
! NLGEOM is on, or whether the material has *EXPANSION. Without NLGEOM
! the strain is that of the linear theory. With *EXPANSION its trace is
! that of neither theory.
      recursive subroutine umatgen_kinematics(f, strain, thermal,       &
     &  linear, expanded)
        implicit none
        real(8) :: f(3,3), strain(6)
        logical :: thermal, linear, expanded
        real(8), parameter :: LEAST_EXPANSION = 1e-9_8,                 &
     &    LEAST_SQUARE = 1e-6_8, ROUNDING = 1e-14_8
        real(8) :: h(3,3), gap(6), square(6)
        h = f
        h(1,1) = f(1,1) - 1
        h(2,2) = f(2,2) - 1
        h(3,3) = f(3,3) - 1
        gap = strain - [h(1,1), h(2,2), h(3,3), (h(1,2) + h(2,1))/2,    &
     &    (h(1,3) + h(3,1))/2, (h(2,3) + h(3,2))/2]
        h = matmul(transpose(h), h)/2
        square = [h(1,1), h(2,2), h(3,3), h(1,2), h(1,3), h(2,3)]
        expanded = min(abs(sum(gap(1:3))), abs(sum(gap(1:3) -           &
     &    square(1:3)))) > LEAST_EXPANSION
        if (thermal) gap(1:3) = gap(1:3) - sum(gap(1:3))/3
        if (thermal) square(1:3) = square(1:3) - sum(square(1:3))/3
        linear = maxval(abs(square)) > LEAST_SQUARE .and.               &
     &    maxval(abs(gap)) < ROUNDING
      end subroutine umatgen_kinematics

! End the job with a message, and with the exit code of the solver's own
! errors.
      recursive subroutine umatgen_stop(status, element, point)
        implicit none
        integer(4), parameter :: STATUS_CONSTANTS = 4, STATUS_TIME = 6, &
     &    STATUS_CARD = 8, STATUS_SMALL_STRAIN = 9,                     &
     &    STATUS_PRECISION = 20
        integer(4) :: status, element, point
        character(215) :: reason
        reason = ' '
        if (status == STATUS_CONSTANTS) reason =                        &
     &    'a constant is out of bounds. The head of the ' //            &
     &    'source file lists the bounds'
        if (status == STATUS_TIME) reason =                             &
     &    'the time increment is negative. Time must not ' //           &
     &    'run backwards'
        if (status == STATUS_CARD) reason =                             &
     &    'the constants or the state variables do not fit ' //         &
     &    'this routine. Use the card that came with it'
        if (status == STATUS_SMALL_STRAIN) reason =                     &
     &    'the step lacks NLGEOM, so the stress would be ' //           &
     &    'wrong at finite strain. Use *STEP, NLGEOM'
        if (status == STATUS_PRECISION) reason =                        &
     &    'at this stretch, rounding would spoil the stress' //         &
     &    ' by more than a thousandth. Run in double ' //               &
     &    'precision, or give the transient networks a ' //             &
     &    'lower exponent or degree'
        write(6,'(3(a,i0),2a)') ' *ERROR: umatgen status ', status,     &
     &    ', element ', element, ', point ', point, ': ', trim(reason)
        flush(6)
        stop 201
      end subroutine umatgen_stop

! Warn of an increment that is too long. The increment's number is not
! passed, so that of equal increments stands in.
      recursive subroutine umatgen_warn(element, time, dtime)
        implicit none
        integer(4) :: element
        real(8) :: time, dtime
        logical, external :: umatgen_sampled
        if (.not. dtime > 0) return
        if (.not. umatgen_sampled(real(element, 8), anint(time/dtime))) &
     &    return
        write(6,'(a,i0,2a)') ' *WARNING: umatgen, element ', element,   &
     &    ': ', 'the increment is far too long for this material,' //   &
     &    ' so the result may be well off. Take shorter ' //            &
     &    'increments, or give the material an accuracy ' //            &
     &    'such as 0.01, with which the routine shortens ' //           &
     &    'them. Only a sample of the elements says so'
        flush(6)
      end subroutine umatgen_warn

! Whether an element may warn in this increment. Without saved data the
! routine cannot count its warnings, so a sample gives them: of the
! elements 1, 2-3, 4-7 and so on, one each. The golden ratio moves the
! choice on from increment to increment, and later increments pass over
! more and more of these ranges.
      recursive function umatgen_sampled(element, increment)            &
     &  result(sampled)
        implicit none
        real(8), parameter :: GOLDEN_RATIO = 0.6180339887498949_8
        real(8), intent(in) :: element, increment
        logical :: sampled
        real(8) :: first
        integer(4) :: octave
        octave = int(exponent(element) - 1, 4)
        first = scale(1.0_8, octave)
        sampled = abs(element - aint(first*(1 + modulo(GOLDEN_RATIO*    &
     &    (increment - 1), 1.0_8)))) < 0.5_8 .and. modulo(octave +      &
     &    increment, aint(1 + increment/4)) < 0.5_8
      end function umatgen_sampled

! One step of one point. If the status is not 0, stress and state are
! untouched.
!   rounding: relative precision in which the host keeps the state
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   state: the state variables
!   want_tangent: 0 skips the tangent
!   stress: Cauchy stress
!   tangent: Jaumann rate of Kirchhoff stress over J, by strain
!   energy: stored energy per original volume
!   dissipation: the step's dissipation per original volume
!   dt_ratio: with the tangent, the factor by which the step could grow
      recursive subroutine umatgen1_point(rounding, props, f0, f1, dt,  &
     &  state, want_tangent, stress, tangent, energy, dissipation,      &
     &  dt_ratio, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_CONSTANTS = 4, STATUS_TIME = 6, &
     &    STATUS_PRECISION = 20, N3_NEWEST = 84, N3_ENERGY = 85
        real(8), parameter :: THIRD = 0.3333333333333333_8,             &
     &    SIXTH = 0.16666666666666666_8, NEAR_ZERO = 1e-100_8,          &
     &    NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: rounding, props(8), f0(3,3), f1(3,3), dt
        real(8), intent(inout) :: state(85), stress(6), tangent(6,6),   &
     &    energy, dissipation, dt_ratio
        integer(4), intent(in) :: want_tangent
        integer(4), intent(out) :: status
        integer(4) :: p
! From 1/2 to 2, arithmetic is quicker than log and exp
        real(8), parameter :: NEAR_MIDDLE = 1.25_8, NEAR_RADIUS = 0.75_8
! J^(-1/3) to 4e-4, in powers of J - 1. The binomial series of (1 -
! miss)^(-1/3) corrects that guess
        real(8), parameter :: GUESS1 = -0.33075_8, GUESS2 = 0.22251_8,  &
     &    GUESS3 = -0.20415_8, GUESS4 = 0.17274_8, GUESS5 = -0.06685_8
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
! A relaxed branch still counts with this share of its modulus
        real(8), parameter :: LEAST_SHARE = 0.005_8
! An error is measured against at least the stress of this strain
        real(8), parameter :: LEAST_STRAIN = 0.002_8
! The largest dt_ratio, and the inverse of the smallest
        real(8), parameter :: LARGEST_RATIO = 1000.0_8
! The error that draws a warning where no accuracy is asked for
        real(8), parameter :: GROSS_ERROR = 0.15_8
! Below this sum of x + w1 a step cannot err so much
        real(8), parameter :: SHORT_STEP = 0.3_8
! The share of the stress that rounding may spoil
        real(8), parameter :: ROUNDING_LIMIT = 0.001_8
        real(8), parameter :: unit_H1_N3(6) = [1, 1, 1, 0, 0, 0]
        real(8), parameter :: unit_H2_N3(20) = [1, 1, 1, 0, 0, 0, 1, 1, &
     &    0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0]
        real(8), parameter :: unit_H3_N3_22(14) = [1, 1, 0, 0, 0, 1, 0, &
     &    0, 0, 0, 0, 0, 0, 0]
        real(8), parameter :: unit_H3_N3_33(10) = [1, 0, 0, 0, 0, 0, 0, &
     &    0, 0, 0]
        real(8) :: K_N1, C10_N2, C20_N2, C30_N2, C10_N3, C20_N3, C30_N3
        real(8) :: rate_N3, cof_11, cof_12, cof_13, J, cof0_11, cof0_12
        real(8) :: cof0_13, J0, J_m1, J0_m1, v1, guess_J0_m1_3
        real(8) :: miss_J0_m1_3, v2, J0_m1_3, J0_m5_3, J0_m3, J_less_1
        real(8) :: guess_J_m1_3, miss_J_m1_3, v3, J_m1_3, J_m2_3, J_m4_3
        real(8) :: J_m2, x_N3, v4, v5, late_N3, m_N3, v6, e_N3, v7
        real(8) :: m_N3_v2, early_N3, w0_N3, w1_N3, cof0_21, cof0_22
        real(8) :: cof0_23, cof0_31, cof0_32, cof0_33, C_11, C_22, C_33
        real(8) :: C_12, C_13, C_23, trC, twice_C_12, twice_C_13
        real(8) :: twice_C_23, born_N3, born_H1_N3, adjC0(6), H1_N3(6)
        real(8) :: born_H2_N3, A2_N3(21), H2_N3(20), H2_N3_23_23
        real(8) :: born_H3_N3, born_H3_N3_11, H3_N3_11(20)
        real(8) :: H3_N3_11_23_23, born_H3_N3_22, H3_N3_22(14)
        real(8) :: H3_N3_22_23_23, born_H3_N3_33, H3_N3_33(10)
        real(8) :: born_H3_N3_12, H3_N3_12(6), born_H3_N3_13
        real(8) :: H3_N3_13_13_13, H3_N3_13_13_23, H3_N3_13_23_23
        real(8) :: born_H3_N3_23, H3_N3_23_23_23, W_N1, I1bar
        real(8) :: I1bar_less_3, W_N2, W, H1C_N3, H2C_N3_11, H2C_N3_22
        real(8) :: H2C_N3_33, H2C_N3_12, H2C_N3_13, H2C_N3_23, H2CC_N3
        real(8) :: H3C_N3_11_11, H3C_N3_11_22, H3C_N3_11_33
        real(8) :: H3C_N3_11_12, H3C_N3_11_13, H3C_N3_11_23
        real(8) :: H3C_N3_22_22, H3C_N3_22_33, H3C_N3_22_12
        real(8) :: H3C_N3_22_13, H3C_N3_22_23, H3C_N3_33_33
        real(8) :: H3C_N3_33_12, H3C_N3_33_13, H3C_N3_33_23
        real(8) :: H3C_N3_12_12, H3C_N3_12_13, H3C_N3_12_23
        real(8) :: H3C_N3_13_13, H3C_N3_13_23, H3C_N3_23_23, H3CC_N3_11
        real(8) :: H3CC_N3_22, H3CC_N3_33, H3CC_N3_12, H3CC_N3_13
        real(8) :: H3CC_N3_23, H3CCC_N3, Q_11(6), Q_22(6), Q_33(6)
        real(8) :: Q_12(6), Q_13(6), Q_23(6), dW_N2_dtrC, two_over_J
        real(8) :: Sfactor_trC, c_H1_N3, Sfactor_H1_N3, c_H2_N3
        real(8) :: Sfactor_H2_N3, Sfactor_H3_N3, S_11, S_22, S_33, S_12
        real(8) :: S_13, S_23, BSB(6), dW_N1_dlnJ, mean, sigma_11
        real(8) :: sigma_22, sigma_33, v8, energy_N3
        real(8) :: dissipated_fraction_N3, size_H2_N3, size_H3_N3
        real(8) :: stress_and_modulus, v9, largest_H2_N3, v10
        real(8) :: largest_H3_N3, C0_33, change_C_33, C0_11, change_C_11
        real(8) :: C0_22, change_C_22, C0_23, change_C_23, C0_12
        real(8) :: change_C_12, C0_13, change_C_13, v11, trace_step, v12
        real(8) :: v13, I2_step, shear_step, lag_N3, shear_N3, error_N3
        real(8) :: v14, v15, dilatation, step_bulk, shear_N2, step_shear
        real(8) :: stress_size, error, v17, d2W_N2_dtrC_dtrC
        real(8) :: four_over_J, Kfactor_trC, Kfactor_H2_N3
        real(8) :: Kfactor_H3_N3, K_11_11, K_11_22, K_11_33, K_11_12
        real(8) :: K_11_13, K_11_23, K_22_22, K_22_33, K_22_12, K_22_13
        real(8) :: K_22_23, K_33_33, K_33_12, K_33_13, K_33_23, K_12_12
        real(8) :: K_12_13, K_12_23, K_13_13, K_13_23, K_23_23, QK_11(6)
        real(8) :: QK_22(6), QK_33(6), QK_12(6), QK_13(6), QK_23(6)
        real(8) :: QKQ_11(6), QKQ_22(6), QKQ_33(4), QKQ_12(4), QKQ_13(2)
        real(8) :: QKQ_23(2), Dshape_11_11, Dshape_11_12, Dshape_11_13
        real(8) :: Dshape_22_22, Dshape_22_12, Dshape_22_23
        real(8) :: Dshape_33_33, Dshape_33_13, Dshape_33_23, r_11, r_22
        real(8) :: r_33, r_12, r_13, r_23, d2W_N1_dlnJ_dlnJ, half_bulk
        real(8) :: q_11_v2, q_22_v2, q_33_v2
        status = 0
! The constants. N1 is network 1
        K_N1 = props(1)
        C10_N2 = props(2)
        C20_N2 = props(3)
        C30_N2 = props(4)
        C10_N3 = props(5)
        C20_N3 = props(6)
        C30_N3 = props(7)
        rate_N3 = props(8)
        if (.not. (K_N1 > 0 .and. C10_N2 >= 0 .and. C10_N3 >= 0 .and.   &
     &    rate_N3 >= 0)) then
          status = STATUS_CONSTANTS
          return
        end if
! Time runs forwards
        if (.not. (dt >= 0)) then
          status = STATUS_TIME
          return
        end if
! The deformation at the end of the step: J = det F > 0
        cof_11 = f1(2,2)*f1(3,3) - f1(2,3)*f1(3,2)
        cof_12 = f1(2,3)*f1(3,1) - f1(2,1)*f1(3,3)
        cof_13 = f1(2,1)*f1(3,2) - f1(2,2)*f1(3,1)
        J = f1(1,3)*cof_13 + (f1(1,1)*cof_11 + f1(1,2)*cof_12)
        if (.not. (J > 0)) then
          status = STATUS_VOLUME
          return
        end if
! The deformation at the start of the step: J0 = det F0 > 0
        cof0_11 = f0(2,2)*f0(3,3) - f0(2,3)*f0(3,2)
        cof0_12 = f0(2,3)*f0(3,1) - f0(2,1)*f0(3,3)
        cof0_13 = f0(2,1)*f0(3,2) - f0(2,2)*f0(3,1)
        J0 = f0(1,3)*cof0_13 + (f0(1,1)*cof0_11 + f0(1,2)*cof0_12)
        if (.not. (J0 > 0)) then
          status = STATUS_VOLUME
          return
        end if
! Functions of the volume ratios. A name gives the power: m is minus, so
! J_m2_3 would be J^(-2/3)
        J_m1 = 1/J
        J0_m1 = 1/J0
        if (abs(J0 - NEAR_MIDDLE) < NEAR_RADIUS) then
          v1 = (J0 - 1)*(J0 - 1)
          guess_J0_m1_3 = 1 + (J0 - 1)*GUESS1 + (GUESS2 + (J0 - 1)*     &
     &      GUESS3)*v1 + (GUESS4 + (J0 - 1)*GUESS5)*(v1*v1)
          miss_J0_m1_3 = 1 - J0*guess_J0_m1_3*(guess_J0_m1_3*           &
     &      guess_J0_m1_3)
          v2 = guess_J0_m1_3*miss_J0_m1_3*(THIRD + 2.0_8/9*miss_J0_m1_3 &
     &      + (14.0_8/81 + 35.0_8/243*miss_J0_m1_3)*(miss_J0_m1_3*      &
     &      miss_J0_m1_3) + 91.0_8/729*(miss_J0_m1_3*miss_J0_m1_3*      &
     &      (miss_J0_m1_3*miss_J0_m1_3)))
          J0_m1_3 = guess_J0_m1_3 + v2
        else
          J0_m1_3 = exp(-THIRD*log(J0))
        end if
        J0_m5_3 = J0_m1_3*(J0_m1_3*J0_m1_3*(J0_m1_3*J0_m1_3))
        J0_m3 = J0_m1*(J0_m1*J0_m1)
        J_less_1 = J - 1
        if (abs(J - NEAR_MIDDLE) < NEAR_RADIUS) then
          guess_J_m1_3 = 1 + J_less_1*GUESS1 + (GUESS2 + J_less_1*      &
     &      GUESS3)*(J_less_1*J_less_1) + (GUESS4 + J_less_1*GUESS5)*   &
     &      (J_less_1*J_less_1*(J_less_1*J_less_1))
          miss_J_m1_3 = 1 - J*guess_J_m1_3*(guess_J_m1_3*guess_J_m1_3)
          v3 = guess_J_m1_3*miss_J_m1_3*(THIRD + 2.0_8/9*miss_J_m1_3 +  &
     &      (14.0_8/81 + 35.0_8/243*miss_J_m1_3)*(miss_J_m1_3*          &
     &      miss_J_m1_3) + 91.0_8/729*(miss_J_m1_3*miss_J_m1_3*         &
     &      (miss_J_m1_3*miss_J_m1_3)))
          J_m1_3 = guess_J_m1_3 + v3
        else
          J_m1_3 = exp(-THIRD*log(J))
        end if
        J_m2_3 = J_m1_3*J_m1_3
        J_m4_3 = J_m2_3*J_m2_3
        J_m2 = J_m1*J_m1
! Weights of N3: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series
        x_N3 = rate_N3*dt
        if (x_N3 < SMALL_X) then
          v4 = x_N3*x_N3*(x_N3*x_N3)
          v5 = 0.5_8 - SIXTH*x_N3 + (1.0_8/24 - 1.0_8/120*x_N3)*(x_N3*  &
     &      x_N3) + (1.0_8/720 - 1.0_8/5040*x_N3 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N3)*(x_N3*x_N3))*v4
          late_N3 = v5 + 1.0_8/3628800*(v4*v4)
          m_N3 = 1 - x_N3*late_N3
          e_N3 = 1 - x_N3*m_N3
          early_N3 = m_N3 - late_N3
        else
          v6 = merge(x_N3, LARGEST_X, x_N3 < LARGEST_X)
          e_N3 = exp(-v6)
          v7 = 1/(NEAR_ZERO + x_N3)
          m_N3_v2 = v7*(1 - e_N3)
          early_N3 = v7*(m_N3_v2 - e_N3)
          late_N3 = v7*(1 - m_N3_v2)
        end if
        w0_N3 = x_N3*early_N3
        w1_N3 = x_N3*late_N3
! The adjugate of C0 = F0^T F0, which is its inverse times J^2, from the
! cofactors
        cof0_21 = f0(1,3)*f0(3,2) - f0(1,2)*f0(3,3)
        cof0_22 = f0(1,1)*f0(3,3) - f0(1,3)*f0(3,1)
        cof0_23 = f0(1,2)*f0(3,1) - f0(1,1)*f0(3,2)
        cof0_31 = f0(1,2)*f0(2,3) - f0(1,3)*f0(2,2)
        cof0_32 = f0(1,3)*f0(2,1) - f0(1,1)*f0(2,3)
        cof0_33 = f0(1,1)*f0(2,2) - f0(1,2)*f0(2,1)
! C = F^T F
        C_11 = f1(3,1)*f1(3,1) + (f1(1,1)*f1(1,1) + f1(2,1)*f1(2,1))
        C_22 = f1(3,2)*f1(3,2) + (f1(1,2)*f1(1,2) + f1(2,2)*f1(2,2))
        C_33 = f1(3,3)*f1(3,3) + (f1(1,3)*f1(1,3) + f1(2,3)*f1(2,3))
        C_12 = f1(3,1)*f1(3,2) + (f1(1,1)*f1(1,2) + f1(2,1)*f1(2,2))
        C_13 = f1(3,1)*f1(3,3) + (f1(1,1)*f1(1,3) + f1(2,1)*f1(2,3))
        C_23 = f1(3,2)*f1(3,3) + (f1(1,2)*f1(1,3) + f1(2,2)*f1(2,3))
        trC = C_33 + (C_11 + C_22)
        twice_C_12 = 2*C_12
        twice_C_13 = 2*C_13
        twice_C_23 = 2*C_23
! History of N3: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N3 = w0_N3 + state(N3_NEWEST)*e_N3
        born_H1_N3 = J0_m1_3*born_N3
        adjC0(1) = cof0_31*cof0_31 + (cof0_11*cof0_11 + cof0_21*cof0_21)
        adjC0(2) = cof0_32*cof0_32 + (cof0_12*cof0_12 + cof0_22*cof0_22)
        adjC0(3) = cof0_33*cof0_33 + (cof0_13*cof0_13 + cof0_23*cof0_23)
        adjC0(4) = cof0_31*cof0_32 + (cof0_11*cof0_12 + cof0_21*cof0_22)
        adjC0(5) = cof0_31*cof0_33 + (cof0_11*cof0_13 + cof0_21*cof0_23)
        adjC0(6) = cof0_32*cof0_33 + (cof0_12*cof0_13 + cof0_22*cof0_23)
        do p = 1, 6
          H1_N3(p) = e_N3*(state(p) + unit_H1_N3(p)) + born_H1_N3*      &
     &      adjC0(p)
        end do
        born_H2_N3 = J0_m5_3*born_N3
        A2_N3(1) = adjC0(1)*adjC0(1)
        A2_N3(2) = adjC0(1)*adjC0(2)
        A2_N3(3) = adjC0(1)*adjC0(3)
        A2_N3(4) = adjC0(1)*adjC0(4)
        A2_N3(5) = adjC0(1)*adjC0(5)
        A2_N3(6) = adjC0(1)*adjC0(6)
        A2_N3(7) = adjC0(2)*adjC0(2)
        A2_N3(8) = adjC0(2)*adjC0(3)
        A2_N3(9) = adjC0(2)*adjC0(4)
        A2_N3(10) = adjC0(2)*adjC0(5)
        A2_N3(11) = adjC0(2)*adjC0(6)
        A2_N3(12) = adjC0(3)*adjC0(3)
        A2_N3(13) = adjC0(3)*adjC0(4)
        A2_N3(14) = adjC0(3)*adjC0(5)
        A2_N3(15) = adjC0(3)*adjC0(6)
        A2_N3(16) = adjC0(4)*adjC0(4)
        A2_N3(17) = adjC0(4)*adjC0(5)
        A2_N3(18) = adjC0(4)*adjC0(6)
        A2_N3(19) = adjC0(5)*adjC0(5)
        A2_N3(20) = adjC0(5)*adjC0(6)
        A2_N3(21) = adjC0(6)*adjC0(6)
!GCC$ unroll 2
        do p = 1, 20
          H2_N3(p) = e_N3*(state(p+6) + unit_H2_N3(p)) + born_H2_N3*    &
     &      A2_N3(p)
        end do
        H2_N3_23_23 = e_N3*state(27) + born_H2_N3*A2_N3(21)
        born_H3_N3 = J0_m3*born_N3
        born_H3_N3_11 = adjC0(1)*born_H3_N3
!GCC$ unroll 2
        do p = 1, 20
          H3_N3_11(p) = e_N3*(unit_H2_N3(p) + state(p+27)) + A2_N3(p)*  &
     &      born_H3_N3_11
        end do
        H3_N3_11_23_23 = e_N3*state(48) + A2_N3(21)*born_H3_N3_11
        born_H3_N3_22 = adjC0(2)*born_H3_N3
!GCC$ unroll 2
        do p = 1, 14
          H3_N3_22(p) = e_N3*(state(p+48) + unit_H3_N3_22(p)) +         &
     &      born_H3_N3_22*A2_N3(p+6)
        end do
        H3_N3_22_23_23 = e_N3*state(63) + A2_N3(21)*born_H3_N3_22
        born_H3_N3_33 = adjC0(3)*born_H3_N3
!GCC$ unroll 2
        do p = 1, 10
          H3_N3_33(p) = e_N3*(state(p+63) + unit_H3_N3_33(p)) +         &
     &      born_H3_N3_33*A2_N3(p+11)
        end do
        born_H3_N3_12 = adjC0(4)*born_H3_N3
        do p = 1, 6
          H3_N3_12(p) = e_N3*state(p+73) + born_H3_N3_12*A2_N3(p+15)
        end do
        born_H3_N3_13 = adjC0(5)*born_H3_N3
        H3_N3_13_13_13 = e_N3*state(80) + A2_N3(19)*born_H3_N3_13
        H3_N3_13_13_23 = e_N3*state(81) + A2_N3(20)*born_H3_N3_13
        H3_N3_13_23_23 = e_N3*state(82) + A2_N3(21)*born_H3_N3_13
        born_H3_N3_23 = adjC0(6)*born_H3_N3
        H3_N3_23_23_23 = e_N3*state(83) + A2_N3(21)*born_H3_N3_23
! Permanent networks: the invariants, the energy W, and its derivatives
! by the traces of the powers of C
        W_N1 = 0.5_8*(K_N1*(J_less_1*J_less_1))
        I1bar = J_m2_3*trC
        I1bar_less_3 = I1bar - 3
        W_N2 = C10_N2*I1bar_less_3 + (C20_N2*(I1bar_less_3*I1bar_less_3)&
     &    + C30_N2*(I1bar_less_3*(I1bar_less_3*I1bar_less_3)))
        W = W_N1 + W_N2
! Contractions: the energy of a term is its coefficient c, times a
! function of J, times H contracted with a power of C on each pair of
! indices. HC is H : C, HCC is HC : C, and so on; those with one or two
! pairs left give the first and second derivatives
        H1C_N3 = H1_N3(5)*twice_C_13 + H1_N3(6)*twice_C_23 + (H1_N3(1)* &
     &    C_11 + H1_N3(2)*C_22 + (H1_N3(3)*C_33 + H1_N3(4)*twice_C_12))
        H2C_N3_11 = H2_N3(5)*twice_C_13 + H2_N3(6)*twice_C_23 +         &
     &    (H2_N3(1)*C_11 + H2_N3(2)*C_22 + (H2_N3(3)*C_33 + H2_N3(4)*   &
     &    twice_C_12))
        H2C_N3_22 = H2_N3(10)*twice_C_13 + H2_N3(11)*twice_C_23 +       &
     &    (H2_N3(2)*C_11 + H2_N3(7)*C_22 + (H2_N3(8)*C_33 + H2_N3(9)*   &
     &    twice_C_12))
        H2C_N3_33 = H2_N3(14)*twice_C_13 + H2_N3(15)*twice_C_23 +       &
     &    (H2_N3(3)*C_11 + H2_N3(8)*C_22 + (H2_N3(12)*C_33 + H2_N3(13)* &
     &    twice_C_12))
        H2C_N3_12 = H2_N3(17)*twice_C_13 + H2_N3(18)*twice_C_23 +       &
     &    (H2_N3(4)*C_11 + H2_N3(9)*C_22 + (H2_N3(13)*C_33 + H2_N3(16)* &
     &    twice_C_12))
        H2C_N3_13 = H2_N3(19)*twice_C_13 + H2_N3(20)*twice_C_23 +       &
     &    (H2_N3(5)*C_11 + H2_N3(10)*C_22 + (H2_N3(14)*C_33 + H2_N3(17)*&
     &    twice_C_12))
        H2C_N3_23 = H2_N3(20)*twice_C_13 + H2_N3_23_23*twice_C_23 +     &
     &    (H2_N3(6)*C_11 + H2_N3(11)*C_22 + (H2_N3(15)*C_33 + H2_N3(18)*&
     &    twice_C_12))
        H2CC_N3 = twice_C_13*H2C_N3_13 + twice_C_23*H2C_N3_23 + (C_11*  &
     &    H2C_N3_11 + C_22*H2C_N3_22 + (C_33*H2C_N3_33 + twice_C_12*    &
     &    H2C_N3_12))
        H3C_N3_11_11 = H3_N3_11(5)*twice_C_13 + H3_N3_11(6)*twice_C_23 +&
     &    (H3_N3_11(1)*C_11 + H3_N3_11(2)*C_22 + (H3_N3_11(3)*C_33 +    &
     &    H3_N3_11(4)*twice_C_12))
        H3C_N3_11_22 = H3_N3_11(10)*twice_C_13 + H3_N3_11(11)*twice_C_23&
     &    + (H3_N3_11(2)*C_11 + H3_N3_11(7)*C_22 + (H3_N3_11(8)*C_33 +  &
     &    H3_N3_11(9)*twice_C_12))
        H3C_N3_11_33 = H3_N3_11(14)*twice_C_13 + H3_N3_11(15)*twice_C_23&
     &    + (H3_N3_11(3)*C_11 + H3_N3_11(8)*C_22 + (H3_N3_11(12)*C_33 + &
     &    H3_N3_11(13)*twice_C_12))
        H3C_N3_11_12 = H3_N3_11(17)*twice_C_13 + H3_N3_11(18)*twice_C_23&
     &    + (H3_N3_11(4)*C_11 + H3_N3_11(9)*C_22 + (H3_N3_11(13)*C_33 + &
     &    H3_N3_11(16)*twice_C_12))
        H3C_N3_11_13 = H3_N3_11(19)*twice_C_13 + H3_N3_11(20)*twice_C_23&
     &    + (H3_N3_11(5)*C_11 + H3_N3_11(10)*C_22 + (H3_N3_11(14)*C_33 +&
     &    H3_N3_11(17)*twice_C_12))
        H3C_N3_11_23 = H3_N3_11(20)*twice_C_13 + H3_N3_11_23_23*        &
     &    twice_C_23 + (H3_N3_11(6)*C_11 + H3_N3_11(11)*C_22 +          &
     &    (H3_N3_11(15)*C_33 + H3_N3_11(18)*twice_C_12))
        H3C_N3_22_22 = H3_N3_22(4)*twice_C_13 + H3_N3_22(5)*twice_C_23 +&
     &    (H3_N3_11(7)*C_11 + H3_N3_22(1)*C_22 + (H3_N3_22(2)*C_33 +    &
     &    H3_N3_22(3)*twice_C_12))
        H3C_N3_22_33 = H3_N3_22(8)*twice_C_13 + H3_N3_22(9)*twice_C_23 +&
     &    (H3_N3_11(8)*C_11 + H3_N3_22(2)*C_22 + (H3_N3_22(6)*C_33 +    &
     &    H3_N3_22(7)*twice_C_12))
        H3C_N3_22_12 = H3_N3_22(11)*twice_C_13 + H3_N3_22(12)*twice_C_23&
     &    + (H3_N3_11(9)*C_11 + H3_N3_22(3)*C_22 + (H3_N3_22(7)*C_33 +  &
     &    H3_N3_22(10)*twice_C_12))
        H3C_N3_22_13 = H3_N3_22(13)*twice_C_13 + H3_N3_22(14)*twice_C_23&
     &    + (H3_N3_11(10)*C_11 + H3_N3_22(4)*C_22 + (H3_N3_22(8)*C_33 + &
     &    H3_N3_22(11)*twice_C_12))
        H3C_N3_22_23 = H3_N3_22(14)*twice_C_13 + H3_N3_22_23_23*        &
     &    twice_C_23 + (H3_N3_11(11)*C_11 + H3_N3_22(5)*C_22 +          &
     &    (H3_N3_22(9)*C_33 + H3_N3_22(12)*twice_C_12))
        H3C_N3_33_33 = H3_N3_33(3)*twice_C_13 + H3_N3_33(4)*twice_C_23 +&
     &    (H3_N3_11(12)*C_11 + H3_N3_22(6)*C_22 + (H3_N3_33(1)*C_33 +   &
     &    H3_N3_33(2)*twice_C_12))
        H3C_N3_33_12 = H3_N3_33(6)*twice_C_13 + H3_N3_33(7)*twice_C_23 +&
     &    (H3_N3_11(13)*C_11 + H3_N3_22(7)*C_22 + (H3_N3_33(2)*C_33 +   &
     &    H3_N3_33(5)*twice_C_12))
        H3C_N3_33_13 = H3_N3_33(8)*twice_C_13 + H3_N3_33(9)*twice_C_23 +&
     &    (H3_N3_11(14)*C_11 + H3_N3_22(8)*C_22 + (H3_N3_33(3)*C_33 +   &
     &    H3_N3_33(6)*twice_C_12))
        H3C_N3_33_23 = H3_N3_33(9)*twice_C_13 + H3_N3_33(10)*twice_C_23 &
     &    + (H3_N3_11(15)*C_11 + H3_N3_22(9)*C_22 + (H3_N3_33(4)*C_33 + &
     &    H3_N3_33(7)*twice_C_12))
        H3C_N3_12_12 = H3_N3_12(2)*twice_C_13 + H3_N3_12(3)*twice_C_23 +&
     &    (H3_N3_11(16)*C_11 + H3_N3_22(10)*C_22 + (H3_N3_33(5)*C_33 +  &
     &    H3_N3_12(1)*twice_C_12))
        H3C_N3_12_13 = H3_N3_12(4)*twice_C_13 + H3_N3_12(5)*twice_C_23 +&
     &    (H3_N3_11(17)*C_11 + H3_N3_22(11)*C_22 + (H3_N3_33(6)*C_33 +  &
     &    H3_N3_12(2)*twice_C_12))
        H3C_N3_12_23 = H3_N3_12(5)*twice_C_13 + H3_N3_12(6)*twice_C_23 +&
     &    (H3_N3_11(18)*C_11 + H3_N3_22(12)*C_22 + (H3_N3_33(7)*C_33 +  &
     &    H3_N3_12(3)*twice_C_12))
        H3C_N3_13_13 = H3_N3_13_13_13*twice_C_13 + H3_N3_13_13_23*      &
     &    twice_C_23 + (H3_N3_11(19)*C_11 + H3_N3_22(13)*C_22 +         &
     &    (H3_N3_33(8)*C_33 + H3_N3_12(4)*twice_C_12))
        H3C_N3_13_23 = H3_N3_13_13_23*twice_C_13 + H3_N3_13_23_23*      &
     &    twice_C_23 + (H3_N3_11(20)*C_11 + H3_N3_22(14)*C_22 +         &
     &    (H3_N3_33(9)*C_33 + H3_N3_12(5)*twice_C_12))
        H3C_N3_23_23 = H3_N3_13_23_23*twice_C_13 + H3_N3_23_23_23*      &
     &    twice_C_23 + (H3_N3_11_23_23*C_11 + H3_N3_22_23_23*C_22 +     &
     &    (H3_N3_33(10)*C_33 + H3_N3_12(6)*twice_C_12))
        H3CC_N3_11 = twice_C_13*H3C_N3_11_13 + twice_C_23*H3C_N3_11_23 +&
     &    (C_11*H3C_N3_11_11 + C_22*H3C_N3_11_22 + (C_33*H3C_N3_11_33 + &
     &    twice_C_12*H3C_N3_11_12))
        H3CC_N3_22 = twice_C_13*H3C_N3_22_13 + twice_C_23*H3C_N3_22_23 +&
     &    (C_11*H3C_N3_11_22 + C_22*H3C_N3_22_22 + (C_33*H3C_N3_22_33 + &
     &    twice_C_12*H3C_N3_22_12))
        H3CC_N3_33 = twice_C_13*H3C_N3_33_13 + twice_C_23*H3C_N3_33_23 +&
     &    (C_11*H3C_N3_11_33 + C_22*H3C_N3_22_33 + (C_33*H3C_N3_33_33 + &
     &    twice_C_12*H3C_N3_33_12))
        H3CC_N3_12 = twice_C_13*H3C_N3_12_13 + twice_C_23*H3C_N3_12_23 +&
     &    (C_11*H3C_N3_11_12 + C_22*H3C_N3_22_12 + (C_33*H3C_N3_33_12 + &
     &    twice_C_12*H3C_N3_12_12))
        H3CC_N3_13 = twice_C_13*H3C_N3_13_13 + twice_C_23*H3C_N3_13_23 +&
     &    (C_11*H3C_N3_11_13 + C_22*H3C_N3_22_13 + (C_33*H3C_N3_33_13 + &
     &    twice_C_12*H3C_N3_12_13))
        H3CC_N3_23 = twice_C_13*H3C_N3_13_23 + twice_C_23*H3C_N3_23_23 +&
     &    (C_11*H3C_N3_11_23 + C_22*H3C_N3_22_23 + (C_33*H3C_N3_33_23 + &
     &    twice_C_12*H3C_N3_12_23))
        H3CCC_N3 = twice_C_13*H3CC_N3_13 + twice_C_23*H3CC_N3_23 +      &
     &    (C_11*H3CC_N3_11 + C_22*H3CC_N3_22 + (C_33*H3CC_N3_33 +       &
     &    twice_C_12*H3CC_N3_12))
! Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J
! dW/dC and B = F. mean = 1/J dW/dL, with L = ln J. An isochoric term
! gives -tr(B S B^T)/3. Q is the 6 by 6 matrix that takes T to B T B^T,
! and Q_12 is its column 12
        Q_11(1) = f1(1,1)*f1(1,1)
        Q_11(2) = f1(2,1)*f1(2,1)
        Q_11(3) = f1(3,1)*f1(3,1)
        Q_11(4) = f1(1,1)*f1(2,1)
        Q_11(5) = f1(1,1)*f1(3,1)
        Q_11(6) = f1(2,1)*f1(3,1)
        Q_22(1) = f1(1,2)*f1(1,2)
        Q_22(2) = f1(2,2)*f1(2,2)
        Q_22(3) = f1(3,2)*f1(3,2)
        Q_22(4) = f1(1,2)*f1(2,2)
        Q_22(5) = f1(1,2)*f1(3,2)
        Q_22(6) = f1(2,2)*f1(3,2)
        Q_33(1) = f1(1,3)*f1(1,3)
        Q_33(2) = f1(2,3)*f1(2,3)
        Q_33(3) = f1(3,3)*f1(3,3)
        Q_33(4) = f1(1,3)*f1(2,3)
        Q_33(5) = f1(1,3)*f1(3,3)
        Q_33(6) = f1(2,3)*f1(3,3)
        Q_12(1) = 2*(f1(1,1)*f1(1,2))
        Q_12(2) = 2*(f1(2,1)*f1(2,2))
        Q_12(3) = 2*(f1(3,1)*f1(3,2))
        Q_12(4) = f1(1,1)*f1(2,2) + f1(1,2)*f1(2,1)
        Q_12(5) = f1(1,2)*f1(3,1) + f1(1,1)*f1(3,2)
        Q_12(6) = f1(2,1)*f1(3,2) + f1(2,2)*f1(3,1)
        Q_13(1) = 2*(f1(1,1)*f1(1,3))
        Q_13(2) = 2*(f1(2,1)*f1(2,3))
        Q_13(3) = 2*(f1(3,1)*f1(3,3))
        Q_13(4) = f1(1,3)*f1(2,1) + f1(1,1)*f1(2,3)
        Q_13(5) = f1(1,1)*f1(3,3) + f1(1,3)*f1(3,1)
        Q_13(6) = f1(2,3)*f1(3,1) + f1(2,1)*f1(3,3)
        Q_23(1) = 2*(f1(1,2)*f1(1,3))
        Q_23(2) = 2*(f1(2,2)*f1(2,3))
        Q_23(3) = 2*(f1(3,2)*f1(3,3))
        Q_23(4) = f1(1,2)*f1(2,3) + f1(1,3)*f1(2,2)
        Q_23(5) = f1(1,3)*f1(3,2) + f1(1,2)*f1(3,3)
        Q_23(6) = f1(2,2)*f1(3,3) + f1(2,3)*f1(3,2)
        dW_N2_dtrC = C30_N2*(J_m2_3*(I1bar_less_3*I1bar_less_3) +       &
     &    I1bar_less_3*(J_m2_3*(2*I1bar_less_3))) + C20_N2*(J_m2_3*(2*  &
     &    I1bar_less_3)) + C10_N2*J_m2_3
        two_over_J = 2*J_m1
        Sfactor_trC = dW_N2_dtrC*two_over_J
        c_H1_N3 = C10_N3 + (27*C30_N3 - 6*C20_N3)
        Sfactor_H1_N3 = two_over_J*(c_H1_N3*J_m2_3)
        c_H2_N3 = C20_N3 - 9*C30_N3
        Sfactor_H2_N3 = two_over_J*(2*(c_H2_N3*J_m4_3))
        Sfactor_H3_N3 = two_over_J*(3*(C30_N3*J_m2))
        S_11 = Sfactor_trC + H1_N3(1)*Sfactor_H1_N3 + (H2C_N3_11*       &
     &    Sfactor_H2_N3 + H3CC_N3_11*Sfactor_H3_N3)
        S_22 = Sfactor_trC + H1_N3(2)*Sfactor_H1_N3 + (H2C_N3_22*       &
     &    Sfactor_H2_N3 + H3CC_N3_22*Sfactor_H3_N3)
        S_33 = Sfactor_trC + H1_N3(3)*Sfactor_H1_N3 + (H2C_N3_33*       &
     &    Sfactor_H2_N3 + H3CC_N3_33*Sfactor_H3_N3)
        S_12 = H3CC_N3_12*Sfactor_H3_N3 + (H1_N3(4)*Sfactor_H1_N3 +     &
     &    H2C_N3_12*Sfactor_H2_N3)
        S_13 = H3CC_N3_13*Sfactor_H3_N3 + (H1_N3(5)*Sfactor_H1_N3 +     &
     &    H2C_N3_13*Sfactor_H2_N3)
        S_23 = H3CC_N3_23*Sfactor_H3_N3 + (H1_N3(6)*Sfactor_H1_N3 +     &
     &    H2C_N3_23*Sfactor_H2_N3)
        do p = 1, 6
          BSB(p) = S_13*Q_13(p) + S_23*Q_23(p) + (S_11*Q_11(p) + S_22*  &
     &      Q_22(p) + (S_33*Q_33(p) + S_12*Q_12(p)))
        end do
        dW_N1_dlnJ = 0.5_8*(K_N1*(J*(2*J_less_1)))
        mean = J_m1*dW_N1_dlnJ - THIRD*(BSB(3) + (BSB(1) + BSB(2)))
        sigma_11 = BSB(1) + mean
        sigma_22 = BSB(2) + mean
        sigma_33 = BSB(3) + mean
! Energy and dissipation: a branch loses the fraction tanh(x/2) of the
! sum of its energies at both ends
        v8 = J_m2*(C30_N3*H3CCC_N3) + (H3_N3_11(8) + 2*H3_N3_12(5) -    &
     &    (H3_N3_11_23_23 + H3_N3_22(13)) - H3_N3_33(5))*(9*C20_N3 - 3* &
     &    C10_N3 - 27*C30_N3)
        energy_N3 = J_m2_3*(c_H1_N3*H1C_N3) + J_m4_3*(c_H2_N3*H2CC_N3) +&
     &    v8
        energy = W + energy_N3
        dissipated_fraction_N3 = x_N3*(early_N3 + late_N3)*(1/(1 +      &
     &    e_N3))
        dissipation = dissipated_fraction_N3*(energy_N3 +               &
     &    state(N3_ENERGY))
! A sum is finite only if each of its terms is
        if (.not. (abs(w1_N3 + (sigma_11 + sigma_22 + (BSB(4) +         &
     &    sigma_33) + (BSB(5) + BSB(6) + (dissipation + energy)))) <    &
     &    NEAR_OVERFLOW)) then
          status = STATUS_NOT_FINITE
          return
        end if
! Rounding: the largest terms of H : b, times the state's precision,
! stay small beside stress plus modulus
        size_H2_N3 = abs(c_H2_N3)
        size_H3_N3 = abs(C30_N3)
        stress_and_modulus = J*(abs(BSB(5)) + abs(BSB(6)) +             &
     &    (abs(sigma_11) + abs(sigma_22) + (abs(sigma_33) +             &
     &    abs(BSB(4))))) + (4*size_H2_N3 + 6*size_H3_N3)
        v9 = (size_H2_N3 + H2_N3(12)*size_H2_N3)*(C_33*C_33) +          &
     &    ((size_H2_N3 + H2_N3(1)*size_H2_N3)*(C_11*C_11) + (size_H2_N3 &
     &    + H2_N3(7)*size_H2_N3)*(C_22*C_22))
        largest_H2_N3 = abs(J_m4_3*v9)
        v10 = (size_H3_N3 + H3_N3_33(1)*size_H3_N3)*(C_33*(C_33*C_33)) +&
     &    ((size_H3_N3 + H3_N3_11(1)*size_H3_N3)*(C_11*(C_11*C_11)) +   &
     &    (size_H3_N3 + H3_N3_22(1)*size_H3_N3)*(C_22*(C_22*C_22)))
        largest_H3_N3 = abs(J_m2*v10)
        if (.not. (stress_and_modulus*ROUNDING_LIMIT - rounding*(4*     &
     &    largest_H2_N3 + 6*largest_H3_N3) >= 0)) then
          status = STATUS_PRECISION
          return
        end if
        if (want_tangent /= 0) then
! Accuracy: the error of the stress, from the strain of the step and
! from the change of the rates within it, over the stress. From that,
! the factor by which the step could grow
          if (SHORT_STEP < x_N3 + w1_N3) then
            C0_33 = f0(3,3)*f0(3,3) + (f0(1,3)*f0(1,3) + f0(2,3)*f0(2,  &
     &        3))
            change_C_33 = C_33 - C0_33
            C0_11 = f0(3,1)*f0(3,1) + (f0(1,1)*f0(1,1) + f0(2,1)*f0(2,  &
     &        1))
            change_C_11 = C_11 - C0_11
            C0_22 = f0(3,2)*f0(3,2) + (f0(1,2)*f0(1,2) + f0(2,2)*f0(2,  &
     &        2))
            change_C_22 = C_22 - C0_22
            C0_23 = f0(3,2)*f0(3,3) + (f0(1,2)*f0(1,3) + f0(2,2)*f0(2,  &
     &        3))
            change_C_23 = C_23 - C0_23
            C0_12 = f0(3,1)*f0(3,2) + (f0(1,1)*f0(1,2) + f0(2,1)*f0(2,  &
     &        2))
            change_C_12 = C_12 - C0_12
            C0_13 = f0(3,1)*f0(3,3) + (f0(1,1)*f0(1,3) + f0(2,1)*f0(2,  &
     &        3))
            change_C_13 = C_13 - C0_13
            v11 = 1/(J0*J0)
            trace_step = (adjC0(3)*change_C_33 + (adjC0(1)*change_C_11 +&
     &        adjC0(2)*change_C_22) + 2*(adjC0(6)*change_C_23 +         &
     &        (adjC0(4)*change_C_12 + adjC0(5)*change_C_13)))*v11
            v12 = C0_33*(change_C_11*change_C_22 - change_C_12*         &
     &        change_C_12) + (C0_11*(change_C_22*change_C_33 -          &
     &        change_C_23*change_C_23) + C0_22*(change_C_11*change_C_33 &
     &        - change_C_13*change_C_13))
            v13 = C0_23*(change_C_12*change_C_13 - change_C_11*         &
     &        change_C_23) + (C0_12*(change_C_13*change_C_23 -          &
     &        change_C_33*change_C_12) + C0_13*(change_C_12*change_C_23 &
     &        - change_C_22*change_C_13))
            I2_step = v11*(v12 + 2*v13)
            shear_step = sqrt(abs(SIXTH*(trace_step*trace_step) - 0.5_8*&
     &        I2_step))
            lag_N3 = shear_step*(w0_N3*(SIXTH + 5.0_8/6*                &
     &        dissipated_fraction_N3))
            shear_N3 = 2*C10_N3
            error_N3 = lag_N3*(2*abs(shear_N3))
            v14 = THIRD*(sigma_33 + (sigma_11 + sigma_22))
            v15 = (sigma_33 - v14)*(sigma_33 - v14) + ((sigma_11 - v14)*&
     &        (sigma_11 - v14) + (sigma_22 - v14)*(sigma_22 - v14)) + 2*&
     &        (BSB(6)*BSB(6) + (BSB(4)*BSB(4) + BSB(5)*BSB(5)))
            dilatation = abs(J*J0_m1 - 1)
            step_bulk = abs(K_N1)
            shear_N2 = 2*C10_N2
            step_shear = abs(shear_N2) + abs(shear_N3*(e_N3 + w0_N3 +   &
     &        LEAST_SHARE))
            stress_size = NEAR_ZERO + (sqrt(v15) + dilatation*step_bulk &
     &        + step_shear*(2*LEAST_STRAIN))
            error = error_N3*(1/stress_size)
            dt_ratio = GROSS_ERROR*(1/(error + 1/LARGEST_RATIO*         &
     &        GROSS_ERROR))
          else
            dt_ratio = LARGEST_RATIO
          end if
! Tangent, from the second derivatives: K = 4/J d2W/dC dC is pushed
! forward as S is, to Q K Q^T, where Q S = B S B^T
          v17 = J_m2_3*(J_m2_3*(2*I1bar_less_3))
          d2W_N2_dtrC_dtrC = C20_N2*(J_m2_3*(2*J_m2_3)) + C30_N2*(v17 + &
     &      (v17 + I1bar_less_3*(J_m2_3*(2*J_m2_3))))
          four_over_J = 4*J_m1
          Kfactor_trC = d2W_N2_dtrC_dtrC*four_over_J
          Kfactor_H2_N3 = four_over_J*(2*(c_H2_N3*J_m4_3))
          Kfactor_H3_N3 = four_over_J*(6*(C30_N3*J_m2))
          K_11_11 = Kfactor_trC + (H2_N3(1)*Kfactor_H2_N3 +             &
     &      H3C_N3_11_11*Kfactor_H3_N3)
          K_11_22 = Kfactor_trC + (H2_N3(2)*Kfactor_H2_N3 +             &
     &      H3C_N3_11_22*Kfactor_H3_N3)
          K_11_33 = Kfactor_trC + (H2_N3(3)*Kfactor_H2_N3 +             &
     &      H3C_N3_11_33*Kfactor_H3_N3)
          K_11_12 = H2_N3(4)*Kfactor_H2_N3 + H3C_N3_11_12*Kfactor_H3_N3
          K_11_13 = H2_N3(5)*Kfactor_H2_N3 + H3C_N3_11_13*Kfactor_H3_N3
          K_11_23 = H2_N3(6)*Kfactor_H2_N3 + H3C_N3_11_23*Kfactor_H3_N3
          K_22_22 = Kfactor_trC + (H2_N3(7)*Kfactor_H2_N3 +             &
     &      H3C_N3_22_22*Kfactor_H3_N3)
          K_22_33 = Kfactor_trC + (H2_N3(8)*Kfactor_H2_N3 +             &
     &      H3C_N3_22_33*Kfactor_H3_N3)
          K_22_12 = H2_N3(9)*Kfactor_H2_N3 + H3C_N3_22_12*Kfactor_H3_N3
          K_22_13 = H2_N3(10)*Kfactor_H2_N3 + H3C_N3_22_13*Kfactor_H3_N3
          K_22_23 = H2_N3(11)*Kfactor_H2_N3 + H3C_N3_22_23*Kfactor_H3_N3
          K_33_33 = Kfactor_trC + (H2_N3(12)*Kfactor_H2_N3 +            &
     &      H3C_N3_33_33*Kfactor_H3_N3)
          K_33_12 = H2_N3(13)*Kfactor_H2_N3 + H3C_N3_33_12*Kfactor_H3_N3
          K_33_13 = H2_N3(14)*Kfactor_H2_N3 + H3C_N3_33_13*Kfactor_H3_N3
          K_33_23 = H2_N3(15)*Kfactor_H2_N3 + H3C_N3_33_23*Kfactor_H3_N3
          K_12_12 = H2_N3(16)*Kfactor_H2_N3 + H3C_N3_12_12*Kfactor_H3_N3
          K_12_13 = H2_N3(17)*Kfactor_H2_N3 + H3C_N3_12_13*Kfactor_H3_N3
          K_12_23 = H2_N3(18)*Kfactor_H2_N3 + H3C_N3_12_23*Kfactor_H3_N3
          K_13_13 = H2_N3(19)*Kfactor_H2_N3 + H3C_N3_13_13*Kfactor_H3_N3
          K_13_23 = H2_N3(20)*Kfactor_H2_N3 + H3C_N3_13_23*Kfactor_H3_N3
          K_23_23 = H2_N3_23_23*Kfactor_H2_N3 + H3C_N3_23_23*           &
     &      Kfactor_H3_N3
          do p = 1, 6
            QK_11(p) = Q_13(p)*K_11_13 + Q_23(p)*K_11_23 + (Q_11(p)*    &
     &        K_11_11 + Q_22(p)*K_11_22 + (Q_33(p)*K_11_33 + Q_12(p)*   &
     &        K_11_12))
            QK_22(p) = Q_13(p)*K_22_13 + Q_23(p)*K_22_23 + (Q_11(p)*    &
     &        K_11_22 + Q_22(p)*K_22_22 + (Q_33(p)*K_22_33 + Q_12(p)*   &
     &        K_22_12))
            QK_33(p) = Q_13(p)*K_33_13 + Q_23(p)*K_33_23 + (Q_11(p)*    &
     &        K_11_33 + Q_22(p)*K_22_33 + (Q_33(p)*K_33_33 + Q_12(p)*   &
     &        K_33_12))
            QK_12(p) = Q_13(p)*K_12_13 + Q_23(p)*K_12_23 + (Q_11(p)*    &
     &        K_11_12 + Q_22(p)*K_22_12 + (Q_33(p)*K_33_12 + Q_12(p)*   &
     &        K_12_12))
            QK_13(p) = Q_13(p)*K_13_13 + Q_23(p)*K_13_23 + (Q_11(p)*    &
     &        K_11_13 + Q_22(p)*K_22_13 + (Q_33(p)*K_33_13 + Q_12(p)*   &
     &        K_12_13))
            QK_23(p) = Q_13(p)*K_13_23 + Q_23(p)*K_23_23 + (Q_11(p)*    &
     &        K_11_23 + Q_22(p)*K_22_23 + (Q_33(p)*K_33_23 + Q_12(p)*   &
     &        K_12_23))
          end do
          do p = 1, 6
            QKQ_11(p) = Q_13(p)*QK_13(1) + Q_23(p)*QK_23(1) + (Q_11(p)* &
     &        QK_11(1) + Q_22(p)*QK_22(1) + (Q_33(p)*QK_33(1) + Q_12(p)*&
     &        QK_12(1)))
            QKQ_22(p) = Q_13(p)*QK_13(2) + Q_23(p)*QK_23(2) + (Q_11(p)* &
     &        QK_11(2) + Q_22(p)*QK_22(2) + (Q_33(p)*QK_33(2) + Q_12(p)*&
     &        QK_12(2)))
          end do
          do p = 1, 4
            QKQ_33(p) = QK_13(3)*Q_13(p+2) + QK_23(3)*Q_23(p+2) +       &
     &        (QK_11(3)*Q_11(p+2) + QK_22(3)*Q_22(p+2) + (QK_33(3)*     &
     &        Q_33(p+2) + QK_12(3)*Q_12(p+2)))
            QKQ_12(p) = QK_13(4)*Q_13(p+2) + QK_23(4)*Q_23(p+2) +       &
     &        (QK_11(4)*Q_11(p+2) + QK_22(4)*Q_22(p+2) + (QK_33(4)*     &
     &        Q_33(p+2) + QK_12(4)*Q_12(p+2)))
          end do
          do p = 1, 2
            QKQ_13(p) = QK_13(5)*Q_13(p+4) + QK_23(5)*Q_23(p+4) +       &
     &        (QK_11(5)*Q_11(p+4) + QK_22(5)*Q_22(p+4) + (QK_33(5)*     &
     &        Q_33(p+4) + QK_12(5)*Q_12(p+4)))
            QKQ_23(p) = QK_13(6)*Q_13(p+4) + QK_23(6)*Q_23(p+4) +       &
     &        (QK_11(6)*Q_11(p+4) + QK_22(6)*Q_22(p+4) + (QK_33(6)*     &
     &        Q_33(p+4) + QK_12(6)*Q_12(p+4)))
          end do
! Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I +
! I s) of s = B S B^T
          Dshape_11_11 = QKQ_11(1) + 2*BSB(1)
          Dshape_11_12 = BSB(4) + QKQ_11(4)
          Dshape_11_13 = BSB(5) + QKQ_11(5)
          Dshape_22_22 = QKQ_22(2) + 2*BSB(2)
          Dshape_22_12 = BSB(4) + QKQ_22(4)
          Dshape_22_23 = BSB(6) + QKQ_22(6)
          Dshape_33_33 = QKQ_33(1) + 2*BSB(3)
          Dshape_33_13 = BSB(5) + QKQ_33(3)
          Dshape_33_23 = BSB(6) + QKQ_33(4)
          tangent(4,4) = QKQ_12(2) + (0.5_8*BSB(1) + 0.5_8*BSB(2))
          tangent(5,4) = QKQ_12(3) + 0.5_8*BSB(6)
          tangent(6,4) = QKQ_12(4) + 0.5_8*BSB(5)
          tangent(5,5) = QKQ_13(1) + (0.5_8*BSB(1) + 0.5_8*BSB(3))
          tangent(6,5) = QKQ_13(2) + 0.5_8*BSB(4)
          tangent(6,6) = QKQ_23(2) + (0.5_8*BSB(2) + 0.5_8*BSB(3))
! Tangent, with the change of volume: D = Dshape + q I + I q, with q =
! I/(2 J) d2U/dL2 + I tr(r)/6 - r and r = Dshape : I/3, so that only the
! volumetric energy U resists a change of volume
          r_11 = THIRD*(QKQ_11(3) + (QKQ_11(2) + Dshape_11_11))
          r_22 = THIRD*(QKQ_22(3) + (QKQ_11(2) + Dshape_22_22))
          r_33 = THIRD*(Dshape_33_33 + (QKQ_11(3) + QKQ_22(3)))
          r_12 = THIRD*(QKQ_33(2) + (Dshape_11_12 + Dshape_22_12))
          r_13 = THIRD*(Dshape_33_13 + (QKQ_22(5) + Dshape_11_13))
          r_23 = THIRD*(Dshape_33_23 + (QKQ_11(6) + Dshape_22_23))
          d2W_N1_dlnJ_dlnJ = 0.5_8*(K_N1*(J*(2*J_less_1) + J*(2*J)))
          half_bulk = d2W_N1_dlnJ_dlnJ*(0.5_8*J_m1) + SIXTH*(r_33 +     &
     &      (r_11 + r_22))
          q_11_v2 = half_bulk - r_11
          q_22_v2 = half_bulk - r_22
          q_33_v2 = half_bulk - r_33
          tangent(1,1) = q_11_v2 + (Dshape_11_11 + q_11_v2)
          tangent(2,1) = q_22_v2 + (QKQ_11(2) + q_11_v2)
          tangent(3,1) = q_33_v2 + (QKQ_11(3) + q_11_v2)
          tangent(4,1) = Dshape_11_12 - r_12
          tangent(5,1) = Dshape_11_13 - r_13
          tangent(6,1) = QKQ_11(6) - r_23
          tangent(2,2) = q_22_v2 + (Dshape_22_22 + q_22_v2)
          tangent(3,2) = q_33_v2 + (QKQ_22(3) + q_22_v2)
          tangent(4,2) = Dshape_22_12 - r_12
          tangent(5,2) = QKQ_22(5) - r_13
          tangent(6,2) = Dshape_22_23 - r_23
          tangent(3,3) = q_33_v2 + (Dshape_33_33 + q_33_v2)
          tangent(4,3) = QKQ_33(2) - r_12
          tangent(5,3) = Dshape_33_13 - r_13
          tangent(6,3) = Dshape_33_23 - r_23
! The whole tangent
          tangent(1,2) = tangent(2,1)
          tangent(1:2,3) = [tangent(3,1), tangent(3,2)]
          tangent(1:3,4) = [tangent(4,1), tangent(4,2), tangent(4,3)]
          tangent(1:4,5) = [tangent(5,1), tangent(5,2), tangent(5,3),   &
     &      tangent(5,4)]
          tangent(1:5,6) = [tangent(6,1), tangent(6,2), tangent(6,3),   &
     &      tangent(6,4), tangent(6,5)]
! A sum is finite only if each of its terms is
          if (.not. (abs(tangent(5,5) + tangent(6,6) + (tangent(1,1) +  &
     &      tangent(2,2) + (tangent(4,4) + tangent(3,3)))) <            &
     &      NEAR_OVERFLOW)) then
            status = STATUS_NOT_FINITE
            return
          end if
        end if
! Results. Nothing below can fail
        do p = 1, 6
          state(p) = H1_N3(p) - unit_H1_N3(p)
        end do
!GCC$ unroll 2
        do p = 1, 20
          state(p+6) = H2_N3(p) - unit_H2_N3(p)
        end do
        state(27) = H2_N3_23_23
!GCC$ unroll 2
        do p = 1, 20
          state(p+27) = H3_N3_11(p) - unit_H2_N3(p)
        end do
        state(48) = H3_N3_11_23_23
!GCC$ unroll 2
        do p = 1, 14
          state(p+48) = H3_N3_22(p) - unit_H3_N3_22(p)
        end do
        state(63) = H3_N3_22_23_23
!GCC$ unroll 2
        do p = 1, 10
          state(p+63) = H3_N3_33(p) - unit_H3_N3_33(p)
        end do
        do p = 1, 6
          state(p+73) = H3_N3_12(p)
        end do
        state(80) = H3_N3_13_13_13
        state(81) = H3_N3_13_13_23
        state(82) = H3_N3_13_23_23
        state(83) = H3_N3_23_23_23
        stress(1) = sigma_11
        stress(2) = sigma_22
        stress(3) = sigma_33
        stress(4) = BSB(4)
        stress(5) = BSB(5)
        stress(6) = BSB(6)
        state(N3_NEWEST) = w1_N3
        state(N3_ENERGY) = energy_N3
      end subroutine umatgen1_point
! umatgen checksum 7d031b71: a rebuild saves this file if edited
