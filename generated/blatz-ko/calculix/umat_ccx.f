!DEC$ FIXEDFORMLINESIZE:72
! The line above keeps Intel Fortran to 72 columns under -extend-source.
! If a compiler objects to the & in column 73, build with --form fixed.
!
! CalculiX user material, written by umatgen 0.3.0. To change it, change
! the material and build again. The values of the constants are in the
! input card.
!
! Contents, by line
!     80  umatgen1_calculix: The entry point of @UMATGEN_BLATZ_KO
!    105  umatgen_calculix: Read the card, check the model, and answer
!    156  umatgen_advance: One increment
!    206  umatgen_root: The upper triangular F that has this Green ...
!    219  umatgen_pull: From the Cauchy stress and the Jaumann ...
!    253  umatgen_spatial: Take the Jaumann terms off a tangent, ...
!    272  umatgen_kinematics: Find out how the solver measures strain
!    298  umatgen_stop: End the job with a message, and with the ...
!    325  umatgen_warn: Warn of an increment that is too long
!    347  umatgen_sampled: Whether an element may warn in this increment
!    375  umatgen1_point: One step of one point
!    486    Functions of the volume ratios
!    552    Weights of N1
!    596    History of N1
!    634    A history G that is alone with C or its inverse is ...
!    681    Cauchy stress
!    726    Accuracy
!    789    Tangent at a fixed L
!    836    Results
!
! The model is that of Castonguay, Fernandes, Puso and Aubry, "A
! Hereditary Integral, Transient Network Approach to Modeling Permanent
! Set and Viscoelastic Response in Polymers". W is the energy of a
! network per original volume. Chains break at the rate k and form, free
! of stress, at the rate g (by default g = k). W is a function of the
! deformation since a chain's birth.
!
! Material 1: BLATZ-KO
!   The foam of the paper's O-ring: one transient Blatz-Ko network.
!   The constants of blatz-ko are for time in yr and stress in MPa.
!   Network 1, transient, blatz-ko
!     W = f*mu*(I1 - 2*boxcox(J, -beta) - 3)/2 + mu*(1 - f)*(I2/I3 +
!     2*boxcox(J, beta) - 3)/2
!     k = rate
!   Integration rule: average
!
!   Constants: 4
!       1  1.f, >= 0 and <= 1
!       2  1.mu (stress), > 0
!       3  1.beta, > -0.666667
!       4  1.rate (1/time), >= 0
!   State variables: 17, all zero at the start. A history is stored less
!   its undeformed value
!           1-6  N1_H1: history of J C^(-1)
!          7-12  N1_H2: history of J C^(1)
!            13  N1_H3: history of J^(beta + 1)
!            14  N1_H4: history of J^(1 - beta)
!            15  N1_REST: energy that is fixed at birth
!            16  N1_NEWEST: weight of the latest birth
!            17  N1_ENERGY: stored energy
!   Operations a point, over all branches of the code:
!     umatgen1_point: 817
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
!
! After a material's n state variables come nine more: the stored energy
! and the dissipation so far, per original volume, then the absolute
! temperature and the Green strain at the last increment.
! Entry points have no local array and all other routines are recursive,
! so threads share no data under any compiler.

! The entry point of @UMATGEN_BLATZ_KO
      subroutine umatgen1_calculix(amat, iel, iint, kode, elconloc,     &
     &  emec, emec0, beta, xokl, voj, xkl, vj, ithermal, t1l, dtime,    &
     &  time, ttime, icmd, ielas, mi, nstate, xstateini, xstate, stre,  &
     &  stiff, iorien, pgauss, orab, pnewdt, ipkon) bind(c,             &
     &  name='BLATZ_KO')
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
     &    STATUS_SMALL_STRAIN = 9, STATE_COUNT = 17, EXTRA_STATE = 9
        integer(4) :: iel, iint, kode, ithermal(*), icmd, ielas, mi(*), &
     &    nstate
        real(8) :: elconloc(*), emec(6), beta(6), xkl(3,3), vj, dtime,  &
     &    time, xstateini(nstate,mi(1),*), xstate(nstate,mi(1),*),      &
     &    stre(6), stiff(21), pnewdt
        real(8) :: props(4), temp_fields1(1), zero, dt_ratio, factor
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
        if (FIRST_KODE - kode /= 4 .or. nstate < n + EXTRA_STATE) call  &
     &    umatgen_stop(STATUS_CARD, iel, iint)
        props(1:4) = elconloc(1:4)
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
          call umatgen1_point(props, f0, f1, dt, new, want_tangent,     &
     &      stress, tangent, energy, dissipation, dt_ratio, status)
        end if
        failure = status
        if (failure /= 0) then
! CalculiX factorises the stiffness before it cuts the increment back,
! so give it that of the last one.
          f1 = f0
          dt = 0
          call umatgen1_point(props, f0, f1, dt, new, want_tangent,     &
     &      stress, tangent, energy, dissipation, dt_ratio, status)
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
     &    STATUS_CARD = 8, STATUS_SMALL_STRAIN = 9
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
      recursive subroutine umatgen1_point(props, f0, f1, dt, state,     &
     &  want_tangent, stress, tangent, energy, dissipation, dt_ratio,   &
     &  status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_CONSTANTS = 4, STATUS_TIME = 6, &
     &    N1_NEWEST = 16, N1_ENERGY = 17
        real(8), parameter :: THIRD = 0.3333333333333333_8,             &
     &    SIXTH = 0.16666666666666666_8, NEAR_ZERO = 1e-100_8,          &
     &    NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: props(4), f0(3,3), f1(3,3), dt
        real(8), intent(inout) :: state(17), stress(6), tangent(6,6),   &
     &    energy, dissipation, dt_ratio
        integer(4), intent(in) :: want_tangent
        integer(4), intent(out) :: status
        integer(4) :: p
! ln x = 2 s + s^3 times these in s^2
        real(8), parameter :: ATANH0 = 0.6666666666666666_8,            &
     &    ATANH1 = 0.40000000000014585_8, ATANH2 = 0.2857142856710876_8,&
     &    ATANH3 = 0.22222222717427864_8,                               &
     &    ATANH4 = 0.18181789436132859_8,                               &
     &    ATANH5 = 0.15385570064958623_8,                               &
     &    ATANH6 = 0.13314144209654935_8,                               &
     &    ATANH7 = 0.12001072809590713_8,                               &
     &    ATANH8 = 0.08800738486144674_8, ATANH9 = 0.1616404561194353_8
! From 1/2 to 2, arithmetic is quicker than log and exp
        real(8), parameter :: NEAR_MIDDLE = 1.25_8, NEAR_RADIUS = 0.75_8
! Below this z^2, (exp(z) - 1)/z is a series
        real(8), parameter :: SMALL_SQUARE = 0.01_8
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
        real(8), parameter :: unit_H1_N1(6) = [1, 1, 1, 0, 0, 0]
        real(8) :: f_N1, mu_N1, beta_N1, rate_N1, cof_11, cof_12, cof_13
        real(8) :: J, cof0_11, cof0_12, cof0_13, J0, tanh_half_lnJ, v1
        real(8) :: v2, lnJ, J_m1, tanh_half_lnJ0, v3, v4, lnJ0, J0_m1
        real(8) :: v5, v6, v7, J0_beta, J0_beta_p_1, J0_mbeta
        real(8) :: J0_1_m_beta, v8, v9, v10, J_beta, J_mbeta
        real(8) :: boxcoxJ0_beta, boxcoxJ0_mbeta, boxcoxJ_beta
        real(8) :: boxcoxJ_mbeta, x_N1, v11, v12, series_N1, m_N1, v13
        real(8) :: e_N1, m_N1_v2, early_N1, w0_N1, cof0_21, cof0_22
        real(8) :: cof0_23, cof0_31, cof0_32, cof0_33, C0_11, C0_22
        real(8) :: C0_33, C0_12, C0_13, C0_23, FinvT_11, FinvT_12
        real(8) :: FinvT_13, FinvT_21, FinvT_22, FinvT_23, FinvT_31
        real(8) :: FinvT_32, FinvT_33, born_N1, born_H1_N1, adjC0(6)
        real(8) :: H1_N1(6), born_H2_N1, A2_N1(6), H2_N1(6), born_H3_N1
        real(8) :: H3_N1, born_H4_N1, H4_N1, minus_c_H3_N1, c_H4_N1, v14
        real(8) :: born_REST_N1, REST_N1, BG_11, BG_12, BG_13, BG_21
        real(8) :: BG_22, BG_23, BG_31, BG_32, BG_33, BGB_11, BGB_22
        real(8) :: BGB_33, BGB_12, BGB_13, BGB_23, BG_11_v2, BG_12_v2
        real(8) :: BG_13_v2, BG_21_v2, BG_22_v2, BG_23_v2, BG_31_v2
        real(8) :: BG_32_v2, BG_33_v2, BGB_11_v2, BGB_22_v2, BGB_33_v2
        real(8) :: BGB_12_v2, BGB_13_v2, BGB_23_v2, c_H1_N1, two_over_J
        real(8) :: Sfactor_H1_N1, BSB_11, BSB_22, BSB_33, BSB_12, BSB_13
        real(8) :: BSB_23, c_H2_N1, Sfactor_H2_N1, BSB_11_v2, BSB_22_v2
        real(8) :: BSB_33_v2, BSB_12_v2, BSB_13_v2, BSB_23_v2, mean
        real(8) :: sigma_11, sigma_22, sigma_33, sigma_12, sigma_13
        real(8) :: sigma_23, v15, dissipated_fraction_N1, C_33
        real(8) :: change_C_33, C_11, change_C_11, C_22, change_C_22
        real(8) :: C_23, change_C_23, C_12, change_C_12, C_13
        real(8) :: change_C_13, v16, trace_step, v17, v18, I2_step
        real(8) :: shear_step, v19, lag_N1, shear_N1, error_N1, v20, v21
        real(8) :: dilatation, v22, v23, bulk_N1, step_bulk, step_shear
        real(8) :: stress_size, error, s_11, s_22, s_33, Dshape_11_11
        real(8) :: Dshape_22_22, Dshape_33_33, minus_dJ_mbeta_dlnJ
        real(8) :: dJ_beta_dlnJ, half_bulk
        status = 0
! The constants. N1 is network 1
        f_N1 = props(1)
        mu_N1 = props(2)
        beta_N1 = props(3)
        rate_N1 = props(4)
        if (.not. (f_N1 >= 0 .and. f_N1 <= 1 .and. mu_N1 > 0 .and.      &
     &    beta_N1 > -2.0_8/3 .and. rate_N1 >= 0)) then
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
        if (abs(J - NEAR_MIDDLE) < NEAR_RADIUS) then
          tanh_half_lnJ = (J - 1)*(1/(1 + J))
          v1 = tanh_half_lnJ*tanh_half_lnJ*(tanh_half_lnJ*tanh_half_lnJ)
          v2 = ATANH0 + tanh_half_lnJ*tanh_half_lnJ*ATANH1 + (ATANH2 +  &
     &      tanh_half_lnJ*tanh_half_lnJ*ATANH3)*v1 + (ATANH4 +          &
     &      tanh_half_lnJ*tanh_half_lnJ*ATANH5 + (ATANH6 +              &
     &      tanh_half_lnJ*tanh_half_lnJ*ATANH7)*v1)*(v1*v1)
          lnJ = 2*tanh_half_lnJ + tanh_half_lnJ*(tanh_half_lnJ*         &
     &      tanh_half_lnJ)*(v2 + (ATANH8 + tanh_half_lnJ*tanh_half_lnJ* &
     &      ATANH9)*(v1*v1*(v1*v1)))
        else
          lnJ = log(J)
        end if
        J_m1 = 1/J
        if (abs(J0 - NEAR_MIDDLE) < NEAR_RADIUS) then
          tanh_half_lnJ0 = (J0 - 1)*(1/(1 + J0))
          v3 = tanh_half_lnJ0*tanh_half_lnJ0*(tanh_half_lnJ0*           &
     &      tanh_half_lnJ0)
          v4 = ATANH0 + ATANH1*(tanh_half_lnJ0*tanh_half_lnJ0) + (ATANH2&
     &      + ATANH3*(tanh_half_lnJ0*tanh_half_lnJ0))*v3 + (ATANH4 +    &
     &      ATANH5*(tanh_half_lnJ0*tanh_half_lnJ0) + (ATANH6 + ATANH7*  &
     &      (tanh_half_lnJ0*tanh_half_lnJ0))*v3)*(v3*v3)
          lnJ0 = 2*tanh_half_lnJ0 + tanh_half_lnJ0*(tanh_half_lnJ0*     &
     &      tanh_half_lnJ0)*(v4 + (ATANH8 + ATANH9*(tanh_half_lnJ0*     &
     &      tanh_half_lnJ0))*(v3*v3*(v3*v3)))
        else
          lnJ0 = log(J0)
        end if
        J0_m1 = 1/J0
        v5 = beta_N1*lnJ0*(beta_N1*lnJ0)
        if (v5 < SMALL_SQUARE) then
          v6 = 1 + 0.5_8*(beta_N1*lnJ0) + (SIXTH + 1.0_8/24*(beta_N1*   &
     &      lnJ0))*v5 + (1.0_8/120 + 1.0_8/720*(beta_N1*lnJ0) +         &
     &      (1.0_8/5040 + 1.0_8/40320*(beta_N1*lnJ0))*v5)*(v5*v5)
          v7 = v6 + (1.0_8/362880 + 1.0_8/3628800*(beta_N1*lnJ0))*(v5*  &
     &      v5*(v5*v5))
          J0_beta = 1 + beta_N1*lnJ0*v7
        else
          J0_beta = exp(beta_N1*lnJ0)
          v7 = (J0_beta - 1)*(1/(beta_N1*lnJ0 + sign(NEAR_ZERO, beta_N1*&
     &      lnJ0)))
        end if
        J0_beta_p_1 = J0*J0_beta
        J0_mbeta = 1/J0_beta
        J0_1_m_beta = J0*J0_mbeta
        v8 = beta_N1*lnJ*(beta_N1*lnJ)
        if (v8 < SMALL_SQUARE) then
          v9 = 1 + 0.5_8*(beta_N1*lnJ) + (SIXTH + 1.0_8/24*(beta_N1*    &
     &      lnJ))*v8 + (1.0_8/120 + 1.0_8/720*(beta_N1*lnJ) +           &
     &      (1.0_8/5040 + 1.0_8/40320*(beta_N1*lnJ))*v8)*(v8*v8)
          v10 = v9 + (1.0_8/362880 + 1.0_8/3628800*(beta_N1*lnJ))*(v8*  &
     &      v8*(v8*v8))
          J_beta = 1 + beta_N1*lnJ*v10
        else
          J_beta = exp(beta_N1*lnJ)
          v10 = (J_beta - 1)*(1/(beta_N1*lnJ + sign(NEAR_ZERO, beta_N1* &
     &      lnJ)))
        end if
        J_mbeta = 1/J_beta
! boxcox(J, p) = (J^p - 1)/p
        boxcoxJ0_beta = lnJ0*v7
        boxcoxJ0_mbeta = J0_mbeta*boxcoxJ0_beta
        boxcoxJ_beta = lnJ*v10
        boxcoxJ_mbeta = boxcoxJ_beta*J_mbeta
! Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = w1 = g dt
! m/2. For a small x, by series
        x_N1 = rate_N1*dt
        if (x_N1 < SMALL_X) then
          v11 = x_N1*x_N1*(x_N1*x_N1)
          v12 = 0.5_8 - SIXTH*x_N1 + (1.0_8/24 - 1.0_8/120*x_N1)*(x_N1* &
     &      x_N1) + (1.0_8/720 - 1.0_8/5040*x_N1 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N1)*(x_N1*x_N1))*v11
          series_N1 = v12 + 1.0_8/3628800*(v11*v11)
          m_N1 = 1 - x_N1*series_N1
          e_N1 = 1 - x_N1*m_N1
          early_N1 = 0.5_8*m_N1
        else
          v13 = merge(x_N1, LARGEST_X, x_N1 < LARGEST_X)
          e_N1 = exp(-v13)
          m_N1_v2 = 1/(NEAR_ZERO + x_N1)*(1 - e_N1)
          early_N1 = 0.5_8*m_N1_v2
        end if
        w0_N1 = x_N1*early_N1
! The adjugate of C0 = F0^T F0, which is its inverse times J^2, from the
! cofactors
        cof0_21 = f0(1,3)*f0(3,2) - f0(1,2)*f0(3,3)
        cof0_22 = f0(1,1)*f0(3,3) - f0(1,3)*f0(3,1)
        cof0_23 = f0(1,2)*f0(3,1) - f0(1,1)*f0(3,2)
        cof0_31 = f0(1,2)*f0(2,3) - f0(1,3)*f0(2,2)
        cof0_32 = f0(1,3)*f0(2,1) - f0(1,1)*f0(2,3)
        cof0_33 = f0(1,1)*f0(2,2) - f0(1,2)*f0(2,1)
! C0 = F0^T F0
        C0_11 = f0(3,1)*f0(3,1) + (f0(1,1)*f0(1,1) + f0(2,1)*f0(2,1))
        C0_22 = f0(3,2)*f0(3,2) + (f0(1,2)*f0(1,2) + f0(2,2)*f0(2,2))
        C0_33 = f0(3,3)*f0(3,3) + (f0(1,3)*f0(1,3) + f0(2,3)*f0(2,3))
        C0_12 = f0(3,1)*f0(3,2) + (f0(1,1)*f0(1,2) + f0(2,1)*f0(2,2))
        C0_13 = f0(3,1)*f0(3,3) + (f0(1,1)*f0(1,3) + f0(2,1)*f0(2,3))
        C0_23 = f0(3,2)*f0(3,3) + (f0(1,2)*f0(1,3) + f0(2,2)*f0(2,3))
! The inverse of C, from FinvT = F^-T
        FinvT_11 = cof_11*J_m1
        FinvT_12 = cof_12*J_m1
        FinvT_13 = cof_13*J_m1
        FinvT_21 = (f1(1,3)*f1(3,2) - f1(1,2)*f1(3,3))*J_m1
        FinvT_22 = (f1(1,1)*f1(3,3) - f1(1,3)*f1(3,1))*J_m1
        FinvT_23 = (f1(1,2)*f1(3,1) - f1(1,1)*f1(3,2))*J_m1
        FinvT_31 = (f1(1,2)*f1(2,3) - f1(1,3)*f1(2,2))*J_m1
        FinvT_32 = (f1(1,3)*f1(2,1) - f1(1,1)*f1(2,3))*J_m1
        FinvT_33 = (f1(1,1)*f1(2,2) - f1(1,2)*f1(2,1))*J_m1
! History of N1: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N1 = w0_N1 + state(N1_NEWEST)*e_N1
        born_H1_N1 = J0_m1*born_N1
        adjC0(1) = cof0_31*cof0_31 + (cof0_11*cof0_11 + cof0_21*cof0_21)
        adjC0(2) = cof0_32*cof0_32 + (cof0_12*cof0_12 + cof0_22*cof0_22)
        adjC0(3) = cof0_33*cof0_33 + (cof0_13*cof0_13 + cof0_23*cof0_23)
        adjC0(4) = cof0_31*cof0_32 + (cof0_11*cof0_12 + cof0_21*cof0_22)
        adjC0(5) = cof0_31*cof0_33 + (cof0_11*cof0_13 + cof0_21*cof0_23)
        adjC0(6) = cof0_32*cof0_33 + (cof0_12*cof0_13 + cof0_22*cof0_23)
!GCC$ unroll 3
        do p = 1, 6
          H1_N1(p) = e_N1*(state(p) + unit_H1_N1(p)) + born_H1_N1*      &
     &      adjC0(p)
        end do
        born_H2_N1 = J0*born_N1
        A2_N1(1) = C0_11
        A2_N1(2) = C0_22
        A2_N1(3) = C0_33
        A2_N1(4) = C0_12
        A2_N1(5) = C0_13
        A2_N1(6) = C0_23
!GCC$ unroll 3
        do p = 1, 6
          H2_N1(p) = e_N1*(unit_H1_N1(p) + state(p+6)) + born_H2_N1*    &
     &      A2_N1(p)
        end do
        born_H3_N1 = J0_beta_p_1*born_N1
        H3_N1 = born_H3_N1 + e_N1*(1 + state(13))
        born_H4_N1 = J0_1_m_beta*born_N1
        H4_N1 = born_H4_N1 + e_N1*(1 + state(14))
        minus_c_H3_N1 = f_N1*mu_N1
        c_H4_N1 = mu_N1*(1 - f_N1)
        v14 = 1.5_8*minus_c_H3_N1 + 1.5_8*c_H4_N1
        born_REST_N1 = (minus_c_H3_N1*(J0*boxcoxJ0_beta) - J0*v14 -     &
     &    c_H4_N1*(J0*boxcoxJ0_mbeta))*born_N1
        REST_N1 = born_REST_N1 + e_N1*(state(15) - v14)
! A history G that is alone with C or its inverse is pushed forward
! first, since G : C = tr(B G B^T)
        BG_11 = f1(1,3)*H1_N1(5) + (f1(1,1)*H1_N1(1) + f1(1,2)*H1_N1(4))
        BG_12 = f1(1,3)*H1_N1(6) + (f1(1,1)*H1_N1(4) + f1(1,2)*H1_N1(2))
        BG_13 = f1(1,3)*H1_N1(3) + (f1(1,1)*H1_N1(5) + f1(1,2)*H1_N1(6))
        BG_21 = f1(2,3)*H1_N1(5) + (f1(2,1)*H1_N1(1) + f1(2,2)*H1_N1(4))
        BG_22 = f1(2,3)*H1_N1(6) + (f1(2,1)*H1_N1(4) + f1(2,2)*H1_N1(2))
        BG_23 = f1(2,3)*H1_N1(3) + (f1(2,1)*H1_N1(5) + f1(2,2)*H1_N1(6))
        BG_31 = f1(3,3)*H1_N1(5) + (f1(3,1)*H1_N1(1) + f1(3,2)*H1_N1(4))
        BG_32 = f1(3,3)*H1_N1(6) + (f1(3,1)*H1_N1(4) + f1(3,2)*H1_N1(2))
        BG_33 = f1(3,3)*H1_N1(3) + (f1(3,1)*H1_N1(5) + f1(3,2)*H1_N1(6))
        BGB_11 = f1(1,3)*BG_13 + (f1(1,1)*BG_11 + f1(1,2)*BG_12)
        BGB_22 = f1(2,3)*BG_23 + (f1(2,1)*BG_21 + f1(2,2)*BG_22)
        BGB_33 = f1(3,3)*BG_33 + (f1(3,1)*BG_31 + f1(3,2)*BG_32)
        BGB_12 = f1(2,3)*BG_13 + (f1(2,1)*BG_11 + f1(2,2)*BG_12)
        BGB_13 = f1(3,3)*BG_13 + (f1(3,1)*BG_11 + f1(3,2)*BG_12)
        BGB_23 = f1(3,3)*BG_23 + (f1(3,1)*BG_21 + f1(3,2)*BG_22)
        BG_11_v2 = H2_N1(5)*FinvT_13 + (H2_N1(1)*FinvT_11 + H2_N1(4)*   &
     &    FinvT_12)
        BG_12_v2 = H2_N1(6)*FinvT_13 + (H2_N1(4)*FinvT_11 + H2_N1(2)*   &
     &    FinvT_12)
        BG_13_v2 = H2_N1(3)*FinvT_13 + (H2_N1(5)*FinvT_11 + H2_N1(6)*   &
     &    FinvT_12)
        BG_21_v2 = H2_N1(5)*FinvT_23 + (H2_N1(1)*FinvT_21 + H2_N1(4)*   &
     &    FinvT_22)
        BG_22_v2 = H2_N1(6)*FinvT_23 + (H2_N1(4)*FinvT_21 + H2_N1(2)*   &
     &    FinvT_22)
        BG_23_v2 = H2_N1(3)*FinvT_23 + (H2_N1(5)*FinvT_21 + H2_N1(6)*   &
     &    FinvT_22)
        BG_31_v2 = H2_N1(5)*FinvT_33 + (H2_N1(1)*FinvT_31 + H2_N1(4)*   &
     &    FinvT_32)
        BG_32_v2 = H2_N1(6)*FinvT_33 + (H2_N1(4)*FinvT_31 + H2_N1(2)*   &
     &    FinvT_32)
        BG_33_v2 = H2_N1(3)*FinvT_33 + (H2_N1(5)*FinvT_31 + H2_N1(6)*   &
     &    FinvT_32)
        BGB_11_v2 = FinvT_13*BG_13_v2 + (FinvT_11*BG_11_v2 + FinvT_12*  &
     &    BG_12_v2)
        BGB_22_v2 = FinvT_23*BG_23_v2 + (FinvT_21*BG_21_v2 + FinvT_22*  &
     &    BG_22_v2)
        BGB_33_v2 = FinvT_33*BG_33_v2 + (FinvT_31*BG_31_v2 + FinvT_32*  &
     &    BG_32_v2)
        BGB_12_v2 = FinvT_23*BG_13_v2 + (FinvT_21*BG_11_v2 + FinvT_22*  &
     &    BG_12_v2)
        BGB_13_v2 = FinvT_33*BG_13_v2 + (FinvT_31*BG_11_v2 + FinvT_32*  &
     &    BG_12_v2)
        BGB_23_v2 = FinvT_33*BG_23_v2 + (FinvT_31*BG_21_v2 + FinvT_32*  &
     &    BG_22_v2)
! Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J
! dW/dC and B = F. For a function of the inverse of C, S = -2/J dW/dCinv
! and B = F^-T. mean = 1/J dW/dL, with L = ln J
        c_H1_N1 = 0.5_8*minus_c_H3_N1
        two_over_J = 2*J_m1
        Sfactor_H1_N1 = c_H1_N1*two_over_J
        BSB_11 = BGB_11*Sfactor_H1_N1
        BSB_22 = BGB_22*Sfactor_H1_N1
        BSB_33 = BGB_33*Sfactor_H1_N1
        BSB_12 = BGB_12*Sfactor_H1_N1
        BSB_13 = BGB_13*Sfactor_H1_N1
        BSB_23 = BGB_23*Sfactor_H1_N1
        c_H2_N1 = 0.5_8*c_H4_N1
        Sfactor_H2_N1 = -c_H2_N1*two_over_J
        BSB_11_v2 = BGB_11_v2*Sfactor_H2_N1
        BSB_22_v2 = BGB_22_v2*Sfactor_H2_N1
        BSB_33_v2 = BGB_33_v2*Sfactor_H2_N1
        BSB_12_v2 = BGB_12_v2*Sfactor_H2_N1
        BSB_13_v2 = BGB_13_v2*Sfactor_H2_N1
        BSB_23_v2 = BGB_23_v2*Sfactor_H2_N1
        mean = J_m1*(H4_N1*(c_H4_N1*J_beta) - H3_N1*(minus_c_H3_N1*     &
     &    J_mbeta))
        sigma_11 = BSB_11 + BSB_11_v2 + mean
        sigma_22 = BSB_22 + BSB_22_v2 + mean
        sigma_33 = BSB_33 + BSB_33_v2 + mean
        sigma_12 = BSB_12 + BSB_12_v2
        sigma_13 = BSB_13 + BSB_13_v2
        sigma_23 = BSB_23 + BSB_23_v2
! Energy and dissipation: a branch loses the fraction tanh(x/2) of the
! sum of its energies at both ends
        v15 = c_H1_N1*(BGB_33 + (BGB_11 + BGB_22)) + c_H2_N1*(BGB_33_v2 &
     &    + (BGB_11_v2 + BGB_22_v2)) + (boxcoxJ_beta*(c_H4_N1*H4_N1) -  &
     &    boxcoxJ_mbeta*(minus_c_H3_N1*H3_N1))
        energy = REST_N1 + v15
        dissipated_fraction_N1 = x_N1*(early_N1 + early_N1)*(1/(1 +     &
     &    e_N1))
        dissipation = dissipated_fraction_N1*(energy + state(N1_ENERGY))
! A sum is finite only if each of its terms is
        if (.not. (abs(w0_N1 + (sigma_11 + sigma_22 + (sigma_12 +       &
     &    sigma_33) + (sigma_13 + sigma_23 + (energy + dissipation)))) <&
     &    NEAR_OVERFLOW)) then
          status = STATUS_NOT_FINITE
          return
        end if
        if (want_tangent /= 0) then
! Accuracy: the error of the stress, from the strain of the step and
! from the change of the rates within it, over the stress. From that,
! the factor by which the step could grow
          if (SHORT_STEP < x_N1 + w0_N1) then
            C_33 = f1(3,3)*f1(3,3) + (f1(1,3)*f1(1,3) + f1(2,3)*f1(2,3))
            change_C_33 = C_33 - C0_33
            C_11 = f1(3,1)*f1(3,1) + (f1(1,1)*f1(1,1) + f1(2,1)*f1(2,1))
            change_C_11 = C_11 - C0_11
            C_22 = f1(3,2)*f1(3,2) + (f1(1,2)*f1(1,2) + f1(2,2)*f1(2,2))
            change_C_22 = C_22 - C0_22
            C_23 = f1(3,2)*f1(3,3) + (f1(1,2)*f1(1,3) + f1(2,2)*f1(2,3))
            change_C_23 = C_23 - C0_23
            C_12 = f1(3,1)*f1(3,2) + (f1(1,1)*f1(1,2) + f1(2,1)*f1(2,2))
            change_C_12 = C_12 - C0_12
            C_13 = f1(3,1)*f1(3,3) + (f1(1,1)*f1(1,3) + f1(2,1)*f1(2,3))
            change_C_13 = C_13 - C0_13
            v16 = 1/(J0*J0)
            trace_step = (adjC0(3)*change_C_33 + (adjC0(1)*change_C_11 +&
     &        adjC0(2)*change_C_22) + 2*(adjC0(6)*change_C_23 +         &
     &        (adjC0(4)*change_C_12 + adjC0(5)*change_C_13)))*v16
            v17 = C0_33*(change_C_11*change_C_22 - change_C_12*         &
     &        change_C_12) + (C0_11*(change_C_22*change_C_33 -          &
     &        change_C_23*change_C_23) + C0_22*(change_C_11*change_C_33 &
     &        - change_C_13*change_C_13))
            v18 = C0_23*(change_C_12*change_C_13 - change_C_11*         &
     &        change_C_23) + (C0_12*(change_C_13*change_C_23 -          &
     &        change_C_33*change_C_12) + C0_13*(change_C_12*change_C_23 &
     &        - change_C_22*change_C_13))
            I2_step = v16*(v17 + 2*v18)
            shear_step = sqrt(abs(SIXTH*(trace_step*trace_step) - 0.5_8*&
     &        I2_step))
            v19 = w0_N1*(SIXTH + 5.0_8/6*dissipated_fraction_N1)
            lag_N1 = shear_step*v19
            shear_N1 = 0.5_8*f_N1*(2*mu_N1) + 0.5_8*mu_N1*(2*(1 - f_N1))
            error_N1 = lag_N1*(2*abs(shear_N1))
            v20 = THIRD*(sigma_33 + (sigma_11 + sigma_22))
            v21 = (sigma_33 - v20)*(sigma_33 - v20) + ((sigma_11 - v20)*&
     &        (sigma_11 - v20) + (sigma_22 - v20)*(sigma_22 - v20)) + 2*&
     &        (sigma_23*sigma_23 + (sigma_12*sigma_12 + sigma_13*       &
     &        sigma_13))
            dilatation = abs(J*J0_m1 - 1)
            if (-SMALL_SQUARE < 0) then
              v22 = -0.5_8*beta_N1
            else
              v22 = -1e+100_8*beta_N1
            end if
            v23 = merge(0.5_8*beta_N1, 1e+100_8*beta_N1, -SMALL_SQUARE <&
     &        0)
            bulk_N1 = 0.5_8*f_N1*(mu_N1*(4.0_8/3 - 2*(v22 + v22))) +    &
     &        0.5_8*mu_N1*((1 - f_N1)*(2*(v23 + v23) +                  &
     &        1.333333333333333_8))
            step_bulk = abs(bulk_N1*(e_N1 + w0_N1 + LEAST_SHARE))
            step_shear = abs(shear_N1*(e_N1 + w0_N1 + LEAST_SHARE))
            stress_size = NEAR_ZERO + (sqrt(v21) + dilatation*step_bulk &
     &        + step_shear*(2*LEAST_STRAIN))
            error = error_N1*(1/stress_size) + abs(bulk_N1)*(dilatation*&
     &        v19)*(1/(stress_size + THIRD*abs(sigma_33 + (sigma_11 +   &
     &        sigma_22))))
            dt_ratio = GROSS_ERROR*(1/(error + 1/LARGEST_RATIO*         &
     &        GROSS_ERROR))
          else
            dt_ratio = LARGEST_RATIO
          end if
! Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I +
! I s) of s = B S B^T, negated for Cinv
          s_11 = BSB_11 - BSB_11_v2
          s_22 = BSB_22 - BSB_22_v2
          s_33 = BSB_33 - BSB_33_v2
          tangent(4,1) = BSB_12 - BSB_12_v2
          tangent(5,1) = BSB_13 - BSB_13_v2
          tangent(6,2) = BSB_23 - BSB_23_v2
          Dshape_11_11 = 2*s_11
          Dshape_22_22 = 2*s_22
          Dshape_33_33 = 2*s_33
          tangent(4,4) = 0.5_8*s_11 + 0.5_8*s_22
          tangent(5,4) = 0.5_8*tangent(6,2)
          tangent(6,4) = 0.5_8*tangent(5,1)
          tangent(5,5) = 0.5_8*s_11 + 0.5_8*s_33
          tangent(6,5) = 0.5_8*tangent(4,1)
          tangent(6,6) = 0.5_8*s_22 + 0.5_8*s_33
! Tangent, with the change of volume: D = Dshape + q I + I q, with q = B
! dS/dL B^T + I/(2 J) d2W/dL2
          minus_dJ_mbeta_dlnJ = beta_N1*J_mbeta
          dJ_beta_dlnJ = beta_N1*J_beta
          half_bulk = (H3_N1*(minus_c_H3_N1*minus_dJ_mbeta_dlnJ) +      &
     &      H4_N1*(c_H4_N1*dJ_beta_dlnJ))*(0.5_8*J_m1)
          tangent(1,1) = half_bulk + (Dshape_11_11 + half_bulk)
          tangent(2,1) = half_bulk + half_bulk
          tangent(2,2) = half_bulk + (Dshape_22_22 + half_bulk)
          tangent(3,3) = half_bulk + (Dshape_33_33 + half_bulk)
! The whole tangent
          tangent(3,1) = tangent(2,1)
          tangent(6,1) = 0.0_8
          tangent(1,2) = tangent(2,1)
          tangent(3:5,2) = [tangent(2,1), tangent(4,1), 0.0_8]
          tangent(1:2,3) = tangent(2,1)
          tangent(4:6,3) = [0.0_8, tangent(5,1), tangent(6,2)]
          tangent(1:3,4) = [tangent(4,1), tangent(4,1), 0.0_8]
          tangent(1:4,5) = [tangent(5,1), 0.0_8, tangent(5,1),          &
     &      tangent(5,4)]
          tangent(1:5,6) = [0.0_8, tangent(6,2), tangent(6,2),          &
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
!GCC$ unroll 3
        do p = 1, 6
          state(p) = H1_N1(p) - unit_H1_N1(p)
        end do
!GCC$ unroll 3
        do p = 1, 6
          state(p+6) = H2_N1(p) - unit_H1_N1(p)
        end do
        state(13) = H3_N1 - 1
        state(14) = H4_N1 - 1
        state(15) = v14 + REST_N1
        stress(1) = sigma_11
        stress(2) = sigma_22
        stress(3) = sigma_33
        stress(4) = sigma_12
        stress(5) = sigma_13
        stress(6) = sigma_23
        state(N1_NEWEST) = w0_N1
        state(N1_ENERGY) = energy
      end subroutine umatgen1_point
! umatgen checksum 344d5893: a rebuild saves this file if edited
