!DEC$ FIXEDFORMLINESIZE:72
! The line above keeps Intel Fortran to 72 columns under -extend-source.
! If a compiler objects to the & in column 73, build with --form fixed.
!
! Abaqus/Standard user material, written by umatgen 0.3.0. To change it,
! change the material and build again. The values of the constants are
! in the input card.
!
! Contents, by line
!     93  umat: The entry point
!    179  umatgen_general: Every case but the usual one
!    262  umatgen_stop: End the job with a message
!    308  umatgen_warn: Warn of an increment that is too long
!    334  umatgen_sampled: Whether an element may warn in this increment
!    354  umatgen_plane_stress: One increment of a point in plane stress
!    412  umatgen_thickness: Search for the thickness
!    470  umatgen1_point: One step of one point
!    567    The constants
!    604    Functions of the volume ratios
!    641    Weights of N3
!    683    History of N3
!    765    Contractions
!    876    Cauchy stress
!    966    Rounding
!    986    Accuracy
!   1038    Tangent, from the second derivatives
!   1118    Tangent at a fixed L
!   1135    Tangent, with the change of volume
!   1180    Results
!   1230  umatgen1_heat: Derivatives for a coupled analysis
!   1606  umatgen1_thickness: Stress 33 in a plane step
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
!     umatgen1_heat: 1010
!     umatgen1_thickness: 654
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
!    10  STATUS_ELEMENT: this element is not supported
!    20  STATUS_PRECISION: at this stretch, rounding would spoil the
!    stress by more than a thousandth
!
! SSE and SCD are per current volume, and so is RPL.
! Entry points have no local array and all other routines are recursive,
! so threads share no data under any compiler.

! The entry point. It checks the card and the step, and reports the
! energies.
      subroutine umat(stress, statev, ddsdde, sse, spd, scd, rpl,       &
     &  ddsddt, drplde, drpldt, stran, dstran, time, dtime, temp, dtemp,&
     &  predef, dpred, cmname, ndi, nshr, ntens, nstatv, props, nprops, &
     &  coords, drot, pnewdt, celent, dfgrd0, dfgrd1, noel, npt, layer, &
     &  kspt, jstep, kinc)
        implicit none
        integer(4), parameter :: STATUS_NOT_FINITE = 2, STATUS_CARD = 8,&
     &    STATUS_SMALL_STRAIN = 9, CONSTANT_COUNT = 8, STATE_COUNT = 85
        character(80) :: cmname
        integer :: ndi, nshr, ntens, nstatv, nprops, noel, npt, layer,  &
     &    kspt, jstep(4), kinc
        real(8) :: stress(*), statev(*), ddsdde(ntens,ntens), sse, spd, &
     &    scd, rpl, ddsddt(ntens), drplde(ntens), drpldt
        real(8) :: stran(*), dstran(*), time(2), dtime, temp, dtemp,    &
     &    predef(*), dpred(*), props(*), coords(3), drot(3,3), pnewdt,  &
     &    celent, dfgrd0(3,3), dfgrd1(3,3)
        integer, parameter :: PROCEDURE_KEY = 2, NLGEOM_FLAG = 3,       &
     &    PERTURBATION_FLAG = 4
        integer, parameter :: STATIC_AUTOMATIC = 1, STATIC_DIRECT = 2,  &
     &    VISCO_EXPLICIT = 21, VISCO_IMPLICIT = 22
        real(8), parameter :: CUTBACK = 0.25_8
        real(8) :: dt, energy, dissipation, dt_ratio, volume0, volume1, &
     &    per_volume
        integer(4) :: status
        logical :: static, perturbation, coupled
! The caller fixes the arguments. This line does nothing but tell the
! compiler which are not needed.
        if (any([kind(spd), kind(stran), kind(dstran), kind(time),      &
     &    kind(temp), kind(dtemp), kind(predef), kind(dpred),           &
     &    kind(cmname), kind(coords), kind(drot), kind(celent)] < 0))   &
     &    continue
        static = jstep(PROCEDURE_KEY) == STATIC_AUTOMATIC .or.          &
     &    jstep(PROCEDURE_KEY) == STATIC_DIRECT
        perturbation = jstep(PERTURBATION_FLAG) == 1
        dt = merge(0.0_8, dtime, perturbation)
! A static or visco step does not solve for the temperature, and needs
! no thermal derivatives.
        coupled = .not. (static .or. jstep(PROCEDURE_KEY) ==            &
     &    VISCO_EXPLICIT .or. jstep(PROCEDURE_KEY) == VISCO_IMPLICIT)
        if (nprops /= CONSTANT_COUNT .or. nstatv < STATE_COUNT) then
          status = STATUS_CARD
        else if (jstep(NLGEOM_FLAG) == 0 .and. .not. perturbation) then
          status = STATUS_SMALL_STRAIN
        else if (ntens == 6 .and. .not. perturbation .and. .not.        &
     &    coupled) then
          volume0 = dfgrd0(1,1)*(dfgrd0(2,2)*dfgrd0(3,3) - dfgrd0(2,3)* &
     &      dfgrd0(3,2)) + dfgrd0(1,2)*(dfgrd0(2,3)*dfgrd0(3,1) -       &
     &      dfgrd0(2,1)*dfgrd0(3,3)) + dfgrd0(1,3)*(dfgrd0(2,1)*        &
     &      dfgrd0(3,2) - dfgrd0(2,2)*dfgrd0(3,1))
          volume1 = dfgrd1(1,1)*(dfgrd1(2,2)*dfgrd1(3,3) - dfgrd1(2,3)* &
     &      dfgrd1(3,2)) + dfgrd1(1,2)*(dfgrd1(2,3)*dfgrd1(3,1) -       &
     &      dfgrd1(2,1)*dfgrd1(3,3)) + dfgrd1(1,3)*(dfgrd1(2,1)*        &
     &      dfgrd1(3,2) - dfgrd1(2,2)*dfgrd1(3,1))
          call umatgen1_point(epsilon(1.0_8), props, dfgrd0, dfgrd1, dt,&
     &      statev, stress, ddsdde, energy, dissipation, dt_ratio,      &
     &      status)
        else
          call umatgen_general(ndi, nshr, props, statev, dfgrd0, dfgrd1,&
     &      dt, perturbation, coupled, stress, ddsdde, ddsddt, drplde,  &
     &      drpldt, energy, dissipation, dt_ratio, volume0, volume1,    &
     &      status)
        end if
        if (status == 0) then
          per_volume = 1/volume1
          sse = energy*per_volume
          if (.not. perturbation) scd = (scd*volume0 + dissipation)*    &
     &      per_volume
          rpl = 0
          if (dt > 0) rpl = dissipation*(per_volume/dt)
! dt_ratio is the factor by which this increment could have been longer.
          if (dt_ratio < 1) then
            if (npt == 1 .and. layer <= 1 .and. kspt <= 1) call         &
     &        umatgen_warn(noel, kinc)
          end if
        else if (status <= STATUS_NOT_FINITE) then
! A shorter increment may succeed.
          pnewdt = min(pnewdt, CUTBACK)
          ddsdde = 0
        else
          call umatgen_stop(status, noel, npt, CONSTANT_COUNT,          &
     &      STATE_COUNT, nprops, nstatv)
        end if
      end subroutine umat

! Every case but the usual one: two dimensions, plane stress, coupled
! steps, perturbation steps.
      recursive subroutine umatgen_general(ndi, nshr, props, statev,    &
     &  dfgrd0, dfgrd1, dt, perturbation, coupled, stress, ddsdde,      &
     &  ddsddt, drplde, drpldt, energy, dissipation, dt_ratio, volume0, &
     &  volume1, status)
        implicit none
        integer(4), parameter :: STATUS_ELEMENT = 10, STATE_COUNT = 85
        integer(4) :: status
        integer :: ndi, nshr
        logical :: perturbation, coupled
        real(8) :: props(*), statev(*), dfgrd0(3,3), dfgrd1(3,3), dt
        real(8) :: stress(*), ddsdde(ndi+nshr,ndi+nshr),                &
     &    ddsddt(ndi+nshr), drplde(ndi+nshr), drpldt, energy,           &
     &    dissipation, dt_ratio, volume0, volume1
        real(8) :: state(STATE_COUNT), f0(3,3), f1(3,3), cauchy(6),     &
     &    tangent(6,6), compliance, thinning(6)
        real(8) :: dstress(6), ddissipation(7), to_heat
        integer :: ntens, place(6), i, j
        ntens = ndi + nshr
        status = STATUS_ELEMENT
        if (.not. ((ndi == 3 .and. nshr == 3) .or. (ndi >= 2 .and. nshr &
     &    == 1))) return
        f0 = dfgrd0
        f1 = dfgrd1
! The kernel's component for each of the solver's.
        place = [1, 2, 3, 4, 5, 6]
        if (ndi == 2) then
          place(3) = 4
          f0(3,3) = 0
          call umatgen_plane_stress(epsilon(dt), props, f0, f1, dt,     &
     &      statev, state, cauchy, tangent, energy, dissipation,        &
     &      dt_ratio, status)
        else
          state(1:STATE_COUNT) = statev(1:STATE_COUNT)
          call umatgen1_point(epsilon(1.0_8), props, f0, f1, dt, state, &
     &      cauchy, tangent, energy, dissipation, dt_ratio, status)
        end if
        if (status /= 0) return
        volume0 = f0(1,1)*(f0(2,2)*f0(3,3) - f0(2,3)*f0(3,2)) + f0(1,2)*&
     &    (f0(2,3)*f0(3,1) - f0(2,1)*f0(3,3)) + f0(1,3)*(f0(2,1)*f0(3,2)&
     &    - f0(2,2)*f0(3,1))
        volume1 = f1(1,1)*(f1(2,2)*f1(3,3) - f1(2,3)*f1(3,2)) + f1(1,2)*&
     &    (f1(2,3)*f1(3,1) - f1(2,1)*f1(3,3)) + f1(1,3)*(f1(2,1)*f1(3,2)&
     &    - f1(2,2)*f1(3,1))
        if (coupled) then
          call umatgen1_heat(props, f0, f1, dt, statev, dstress,        &
     &      ddissipation, status)
          if (status /= 0) return
        end if
! In plane stress the thickness follows the strain and the temperature,
! so that the stress across it stays zero.
        compliance = 0
        if (ndi == 2 .and. abs(tangent(3,3)) > 0) compliance =          &
     &    1/tangent(3,3)
        do j = 1, ntens
          stress(j) = cauchy(place(j))
          thinning(j) = tangent(3,place(j))*compliance
          do i = 1, ntens
            ddsdde(i,j) = tangent(place(i),place(j)) - tangent(place(i),&
     &        3)*thinning(j)
          end do
        end do
        if (coupled) then
! The heat is the dissipation per current volume and time, so a strain
! that swells the point thins it out. Unlike DDSDDE, DDSDDT is a
! derivative of the Cauchy stress.
          to_heat = 0
          if (dt > 0) to_heat = 1/(dt*volume1)
          ddissipation(1:6) = ddissipation(1:6)*volume1
          ddissipation(1:3) = ddissipation(1:3) - dissipation
          do j = 1, ntens
            ddsddt(j) = dstress(place(j)) - (tangent(place(j),3) -      &
     &        stress(j))*dstress(3)*compliance
            drplde(j) = to_heat*(ddissipation(place(j)) -               &
     &        ddissipation(3)*thinning(j))
          end do
          drpldt = to_heat*(ddissipation(7) - ddissipation(3)*          &
     &      dstress(3)*compliance)
        end if
        if (.not. perturbation) statev(1:STATE_COUNT) =                 &
     &    state(1:STATE_COUNT)
      end subroutine umatgen_general

! End the job with a message.
      recursive subroutine umatgen_stop(status, element, point,         &
     &  constants, states, nprops, nstatv)
        implicit none
        integer(4), parameter :: STATUS_CONSTANTS = 4, STATUS_TIME = 6, &
     &    STATUS_CARD = 8, STATUS_SMALL_STRAIN = 9, STATUS_ELEMENT = 10,&
     &    STATUS_PRECISION = 20
        integer(4) :: status, constants, states
        integer :: element, point, nprops, nstatv
        integer, parameter :: FATAL = -3
        real(8) :: reals(1)
        character(8) :: words(1)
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
     &    'this routine. The routine needs %I constants and' //         &
     &    ' %I state variables, but the deck gives %I and ' //          &
     &    '%I. Use the card that came with it'
        if (status == STATUS_SMALL_STRAIN) reason =                     &
     &    'the step lacks NLGEOM, so the stress would be ' //           &
     &    'wrong at finite strain. Use *STEP, NLGEOM'
        if (status == STATUS_ELEMENT) reason =                          &
     &    'this element is not supported. Use solids, plane' //         &
     &    ' or axisymmetric elements, membranes or ' //                 &
     &    'finite-strain shells'
        if (status == STATUS_PRECISION) reason =                        &
     &    'at this stretch, rounding would spoil the stress' //         &
     &    ' by more than a thousandth. Run in double ' //               &
     &    'precision, or give the transient networks a ' //             &
     &    'lower exponent or degree'
        reals = 0
        words = ' '
        call stdb_abqerr(FATAL,                                         &
     &    'umatgen status %I, element %I, point %I: ' // reason,        &
     &    [int(status), element, point, int(constants), int(states),    &
     &    nprops, nstatv], reals, words)
        call xit
      end subroutine umatgen_stop

! Warn of an increment that is too long.
      recursive subroutine umatgen_warn(element, increment)
        implicit none
        integer :: element, increment
        integer, parameter :: WARNING = -1
        real(8) :: reals(1)
        character(8) :: words(1)
        logical, external :: umatgen_sampled
        if (.not. umatgen_sampled(real(element, 8), real(increment, 8)))&
     &    return
        reals = 0
        words = ' '
! Some compilers want as many numbers here as in the other call.
        call stdb_abqerr(WARNING, 'umatgen, element %I, increment %I: ' &
     &    // 'the increment is far too long for this material,' //      &
     &    ' so the result may be well off. Take shorter ' //            &
     &    'increments, or give the material an accuracy ' //            &
     &    'such as 0.01, with which the routine shortens ' //           &
     &    'them. Only a sample of the elements says so', [element,      &
     &    increment, 0, 0, 0, 0, 0], reals, words)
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

! One increment of a point in plane stress. The first two rows and
! columns of f0 and f1 are given, and both come back complete. f0(3,3)
! is a guess at the old thickness stretch, or 0. No state variable is
! spent on the thickness, so one card serves every element: the old one
! is that at which the old state is in balance.
      recursive subroutine umatgen_plane_stress(rounding, props, f0, f1,&
     &  dt, old_state, state, stress, tangent, energy, dissipation,     &
     &  dt_ratio, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1, STATE_COUNT = 85,   &
     &    N3_NEWEST = 84
        real(8), parameter :: LAST_STEP = 3e-5_8
        integer(4) :: status
        real(8) :: rounding, props(*), f0(3,3), f1(3,3), dt,            &
     &    old_state(*), state(STATE_COUNT), stress(6), tangent(6,6),    &
     &    energy, dissipation, dt_ratio
        real(8) :: unused(3,3), sigma33(3), bend, area0, area1,         &
     &    thinning, correction
        f0(3,1:2) = 0
        f0(1:2,3) = 0
        f1(3,:) = 0
        f1(:,3) = 0
        area0 = f0(1,1)*f0(2,2) - f0(1,2)*f0(2,1)
        area1 = f1(1,1)*f1(2,2) - f1(1,2)*f1(2,1)
        status = STATUS_VOLUME
        if (.not. (area0 > 0 .and. area1 > 0)) return
        if (.not. f0(3,3) > 0) f0(3,3) = 1/area0
        bend = 0
! The old thickness: without its newest birth, and with no time passing,
! the state gives the stress that it gave then.
        state(1:STATE_COUNT) = old_state(1:STATE_COUNT)
        state(N3_NEWEST) = 0
        unused = f0
        call umatgen_thickness(props, unused, f0, 0.0_8, state, sigma33,&
     &    bend, status)
        if (status /= 0) return
        state(N3_NEWEST) = old_state(N3_NEWEST)
! The old tangent tells how the thickness follows the area: as its power
! -thinning, for which a quotient stands in.
        thinning = 1
        if (sigma33(2) > 0) thinning = max(0.0_8,                       &
     &    min(sigma33(3)/sigma33(2), 1.0_8))
        f1(3,3) = f0(3,3)*area0*(2*area1 + thinning*(area0 -            &
     &    area1))/(area1*(2*area0 - thinning*(area0 - area1)))
        call umatgen_thickness(props, f0, f1, dt, old_state, sigma33,   &
     &    bend, status)
        if (status /= 0) return
        call umatgen1_point(rounding, props, f0, f1, dt, state, stress, &
     &    tangent, energy, dissipation, dt_ratio, status)
        if (status /= 0) return
! What the search has left of the stress across the thickness is taken
! out through the tangent.
        if (abs(stress(3)) < LAST_STEP*tangent(3,3)) then
          correction = -stress(3)/tangent(3,3)
          f1(3,3) = f1(3,3)*(1 + correction)
          stress = stress + (tangent(:,3) - stress)*correction
        end if
      end subroutine umatgen_plane_stress

! Search for the thickness. The stretch f1(3,3) at which the stress
! across the thickness vanishes is found from the value given, by
! Newton's method on its logarithm, kept within a bracket. A step below
! LAST_STEP leaves its square or less, and is the last.
      recursive subroutine umatgen_thickness(props, f0, f1, dt, state,  &
     &  sigma33, bend, status)
        implicit none
        integer(4), parameter :: STATUS_NOT_FINITE = 2
        real(8), parameter :: SIXTH = 0.16666666666666666_8,            &
     &    LAST_STEP = 3e-5_8
        integer(4) :: status
        real(8) :: props(*), f0(3,3), f1(3,3), dt, state(*), sigma33(3),&
     &    bend
        integer(4), parameter :: MOST_ITERATIONS = 100
        real(8), parameter :: NO_BOUND = 1e100_8, NARROWEST = 1e-14_8,  &
     &    LONGEST_STEP = 0.25_8
        real(8) :: step, last_slope, low, high
        integer(4) :: iteration
        low = 0
        high = NO_BOUND
        step = 0
        last_slope = 0
        do iteration = 1, MOST_ITERATIONS
          call umatgen1_thickness(props, f0, f1, dt, state, sigma33,    &
     &      status)
          if (status /= 0 .or. abs(sigma33(1)) <= 0) return
          if (sigma33(1) > 0) high = f1(3,3)
          if (sigma33(1) < 0) low = f1(3,3)
          if (high - low <= NARROWEST*high) return
! The change of the derivative since the last iteration gives the
! curvature `bend`, and with it a better step. The next search starts
! with it.
          if (abs(step) > 0 .and. sigma33(2) > 0) bend = (sigma33(2) -  &
     &      last_slope)/(step*sigma33(2)) + 1
          last_slope = sigma33(2)
          step = -sigma33(1)/max(sigma33(2),                            &
     &      abs(sigma33(1))/LONGEST_STEP)
          step = step*(1 - max(-LONGEST_STEP, min(bend*step/2,          &
     &      LONGEST_STEP)))
          f1(3,3) = f1(3,3)*(1 + step + step**2*(0.5_8 + step*SIXTH))
          if (abs(step) <= LAST_STEP) return
          if (f1(3,3) <= low .or. f1(3,3) >= high) then
            f1(3,3) = sqrt(low*high)
            step = 0
          end if
        end do
        status = STATUS_NOT_FINITE
      end subroutine umatgen_thickness

! One step of one point. If the status is not 0, stress and state are
! untouched.
!   rounding: relative precision in which the host keeps the state
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   state: the state variables
!   stress: Cauchy stress
!   tangent: Jaumann rate of Kirchhoff stress over J, by strain
!   energy: stored energy per original volume
!   dissipation: the step's dissipation per original volume
!   dt_ratio: with the tangent, the factor by which the step could grow
      recursive subroutine umatgen1_point(rounding, props, f0, f1, dt,  &
     &  state, stress, tangent, energy, dissipation, dt_ratio, status)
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
! Accuracy: the error of the stress, from the strain of the step and
! from the change of the rates within it, over the stress. From that,
! the factor by which the step could grow
        if (SHORT_STEP < x_N3 + w1_N3) then
          C0_33 = f0(3,3)*f0(3,3) + (f0(1,3)*f0(1,3) + f0(2,3)*f0(2,3))
          change_C_33 = C_33 - C0_33
          C0_11 = f0(3,1)*f0(3,1) + (f0(1,1)*f0(1,1) + f0(2,1)*f0(2,1))
          change_C_11 = C_11 - C0_11
          C0_22 = f0(3,2)*f0(3,2) + (f0(1,2)*f0(1,2) + f0(2,2)*f0(2,2))
          change_C_22 = C_22 - C0_22
          C0_23 = f0(3,2)*f0(3,3) + (f0(1,2)*f0(1,3) + f0(2,2)*f0(2,3))
          change_C_23 = C_23 - C0_23
          C0_12 = f0(3,1)*f0(3,2) + (f0(1,1)*f0(1,2) + f0(2,1)*f0(2,2))
          change_C_12 = C_12 - C0_12
          C0_13 = f0(3,1)*f0(3,3) + (f0(1,1)*f0(1,3) + f0(2,1)*f0(2,3))
          change_C_13 = C_13 - C0_13
          v11 = 1/(J0*J0)
          trace_step = (adjC0(3)*change_C_33 + (adjC0(1)*change_C_11 +  &
     &      adjC0(2)*change_C_22) + 2*(adjC0(6)*change_C_23 + (adjC0(4)*&
     &      change_C_12 + adjC0(5)*change_C_13)))*v11
          v12 = C0_33*(change_C_11*change_C_22 - change_C_12*           &
     &      change_C_12) + (C0_11*(change_C_22*change_C_33 -            &
     &      change_C_23*change_C_23) + C0_22*(change_C_11*change_C_33 - &
     &      change_C_13*change_C_13))
          v13 = C0_23*(change_C_12*change_C_13 - change_C_11*           &
     &      change_C_23) + (C0_12*(change_C_13*change_C_23 -            &
     &      change_C_33*change_C_12) + C0_13*(change_C_12*change_C_23 - &
     &      change_C_22*change_C_13))
          I2_step = v11*(v12 + 2*v13)
          shear_step = sqrt(abs(SIXTH*(trace_step*trace_step) - 0.5_8*  &
     &      I2_step))
          lag_N3 = shear_step*(w0_N3*(SIXTH + 5.0_8/6*                  &
     &      dissipated_fraction_N3))
          shear_N3 = 2*C10_N3
          error_N3 = lag_N3*(2*abs(shear_N3))
          v14 = THIRD*(sigma_33 + (sigma_11 + sigma_22))
          v15 = (sigma_33 - v14)*(sigma_33 - v14) + ((sigma_11 - v14)*  &
     &      (sigma_11 - v14) + (sigma_22 - v14)*(sigma_22 - v14)) + 2*  &
     &      (BSB(6)*BSB(6) + (BSB(4)*BSB(4) + BSB(5)*BSB(5)))
          dilatation = abs(J*J0_m1 - 1)
          step_bulk = abs(K_N1)
          shear_N2 = 2*C10_N2
          step_shear = abs(shear_N2) + abs(shear_N3*(e_N3 + w0_N3 +     &
     &      LEAST_SHARE))
          stress_size = NEAR_ZERO + (sqrt(v15) + dilatation*step_bulk + &
     &      step_shear*(2*LEAST_STRAIN))
          error = error_N3*(1/stress_size)
          dt_ratio = GROSS_ERROR*(1/(error + 1/LARGEST_RATIO*           &
     &      GROSS_ERROR))
        else
          dt_ratio = LARGEST_RATIO
        end if
! Tangent, from the second derivatives: K = 4/J d2W/dC dC is pushed
! forward as S is, to Q K Q^T, where Q S = B S B^T
        v17 = J_m2_3*(J_m2_3*(2*I1bar_less_3))
        d2W_N2_dtrC_dtrC = C20_N2*(J_m2_3*(2*J_m2_3)) + C30_N2*(v17 +   &
     &    (v17 + I1bar_less_3*(J_m2_3*(2*J_m2_3))))
        four_over_J = 4*J_m1
        Kfactor_trC = d2W_N2_dtrC_dtrC*four_over_J
        Kfactor_H2_N3 = four_over_J*(2*(c_H2_N3*J_m4_3))
        Kfactor_H3_N3 = four_over_J*(6*(C30_N3*J_m2))
        K_11_11 = Kfactor_trC + (H2_N3(1)*Kfactor_H2_N3 + H3C_N3_11_11* &
     &    Kfactor_H3_N3)
        K_11_22 = Kfactor_trC + (H2_N3(2)*Kfactor_H2_N3 + H3C_N3_11_22* &
     &    Kfactor_H3_N3)
        K_11_33 = Kfactor_trC + (H2_N3(3)*Kfactor_H2_N3 + H3C_N3_11_33* &
     &    Kfactor_H3_N3)
        K_11_12 = H2_N3(4)*Kfactor_H2_N3 + H3C_N3_11_12*Kfactor_H3_N3
        K_11_13 = H2_N3(5)*Kfactor_H2_N3 + H3C_N3_11_13*Kfactor_H3_N3
        K_11_23 = H2_N3(6)*Kfactor_H2_N3 + H3C_N3_11_23*Kfactor_H3_N3
        K_22_22 = Kfactor_trC + (H2_N3(7)*Kfactor_H2_N3 + H3C_N3_22_22* &
     &    Kfactor_H3_N3)
        K_22_33 = Kfactor_trC + (H2_N3(8)*Kfactor_H2_N3 + H3C_N3_22_33* &
     &    Kfactor_H3_N3)
        K_22_12 = H2_N3(9)*Kfactor_H2_N3 + H3C_N3_22_12*Kfactor_H3_N3
        K_22_13 = H2_N3(10)*Kfactor_H2_N3 + H3C_N3_22_13*Kfactor_H3_N3
        K_22_23 = H2_N3(11)*Kfactor_H2_N3 + H3C_N3_22_23*Kfactor_H3_N3
        K_33_33 = Kfactor_trC + (H2_N3(12)*Kfactor_H2_N3 + H3C_N3_33_33*&
     &    Kfactor_H3_N3)
        K_33_12 = H2_N3(13)*Kfactor_H2_N3 + H3C_N3_33_12*Kfactor_H3_N3
        K_33_13 = H2_N3(14)*Kfactor_H2_N3 + H3C_N3_33_13*Kfactor_H3_N3
        K_33_23 = H2_N3(15)*Kfactor_H2_N3 + H3C_N3_33_23*Kfactor_H3_N3
        K_12_12 = H2_N3(16)*Kfactor_H2_N3 + H3C_N3_12_12*Kfactor_H3_N3
        K_12_13 = H2_N3(17)*Kfactor_H2_N3 + H3C_N3_12_13*Kfactor_H3_N3
        K_12_23 = H2_N3(18)*Kfactor_H2_N3 + H3C_N3_12_23*Kfactor_H3_N3
        K_13_13 = H2_N3(19)*Kfactor_H2_N3 + H3C_N3_13_13*Kfactor_H3_N3
        K_13_23 = H2_N3(20)*Kfactor_H2_N3 + H3C_N3_13_23*Kfactor_H3_N3
        K_23_23 = H2_N3_23_23*Kfactor_H2_N3 + H3C_N3_23_23*Kfactor_H3_N3
        do p = 1, 6
          QK_11(p) = Q_13(p)*K_11_13 + Q_23(p)*K_11_23 + (Q_11(p)*      &
     &      K_11_11 + Q_22(p)*K_11_22 + (Q_33(p)*K_11_33 + Q_12(p)*     &
     &      K_11_12))
          QK_22(p) = Q_13(p)*K_22_13 + Q_23(p)*K_22_23 + (Q_11(p)*      &
     &      K_11_22 + Q_22(p)*K_22_22 + (Q_33(p)*K_22_33 + Q_12(p)*     &
     &      K_22_12))
          QK_33(p) = Q_13(p)*K_33_13 + Q_23(p)*K_33_23 + (Q_11(p)*      &
     &      K_11_33 + Q_22(p)*K_22_33 + (Q_33(p)*K_33_33 + Q_12(p)*     &
     &      K_33_12))
          QK_12(p) = Q_13(p)*K_12_13 + Q_23(p)*K_12_23 + (Q_11(p)*      &
     &      K_11_12 + Q_22(p)*K_22_12 + (Q_33(p)*K_33_12 + Q_12(p)*     &
     &      K_12_12))
          QK_13(p) = Q_13(p)*K_13_13 + Q_23(p)*K_13_23 + (Q_11(p)*      &
     &      K_11_13 + Q_22(p)*K_22_13 + (Q_33(p)*K_33_13 + Q_12(p)*     &
     &      K_12_13))
          QK_23(p) = Q_13(p)*K_13_23 + Q_23(p)*K_23_23 + (Q_11(p)*      &
     &      K_11_23 + Q_22(p)*K_22_23 + (Q_33(p)*K_33_23 + Q_12(p)*     &
     &      K_12_23))
        end do
        do p = 1, 6
          QKQ_11(p) = Q_13(p)*QK_13(1) + Q_23(p)*QK_23(1) + (Q_11(p)*   &
     &      QK_11(1) + Q_22(p)*QK_22(1) + (Q_33(p)*QK_33(1) + Q_12(p)*  &
     &      QK_12(1)))
          QKQ_22(p) = Q_13(p)*QK_13(2) + Q_23(p)*QK_23(2) + (Q_11(p)*   &
     &      QK_11(2) + Q_22(p)*QK_22(2) + (Q_33(p)*QK_33(2) + Q_12(p)*  &
     &      QK_12(2)))
        end do
        do p = 1, 4
          QKQ_33(p) = QK_13(3)*Q_13(p+2) + QK_23(3)*Q_23(p+2) +         &
     &      (QK_11(3)*Q_11(p+2) + QK_22(3)*Q_22(p+2) + (QK_33(3)*       &
     &      Q_33(p+2) + QK_12(3)*Q_12(p+2)))
          QKQ_12(p) = QK_13(4)*Q_13(p+2) + QK_23(4)*Q_23(p+2) +         &
     &      (QK_11(4)*Q_11(p+2) + QK_22(4)*Q_22(p+2) + (QK_33(4)*       &
     &      Q_33(p+2) + QK_12(4)*Q_12(p+2)))
        end do
        do p = 1, 2
          QKQ_13(p) = QK_13(5)*Q_13(p+4) + QK_23(5)*Q_23(p+4) +         &
     &      (QK_11(5)*Q_11(p+4) + QK_22(5)*Q_22(p+4) + (QK_33(5)*       &
     &      Q_33(p+4) + QK_12(5)*Q_12(p+4)))
          QKQ_23(p) = QK_13(6)*Q_13(p+4) + QK_23(6)*Q_23(p+4) +         &
     &      (QK_11(6)*Q_11(p+4) + QK_22(6)*Q_22(p+4) + (QK_33(6)*       &
     &      Q_33(p+4) + QK_12(6)*Q_12(p+4)))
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
        half_bulk = d2W_N1_dlnJ_dlnJ*(0.5_8*J_m1) + SIXTH*(r_33 + (r_11 &
     &    + r_22))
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
        tangent(1:4,5) = [tangent(5,1), tangent(5,2), tangent(5,3),     &
     &    tangent(5,4)]
        tangent(1:5,6) = [tangent(6,1), tangent(6,2), tangent(6,3),     &
     &    tangent(6,4), tangent(6,5)]
! A sum is finite only if each of its terms is
        if (.not. (abs(tangent(5,5) + tangent(6,6) + (tangent(1,1) +    &
     &    tangent(2,2) + (tangent(4,4) + tangent(3,3)))) <              &
     &    NEAR_OVERFLOW)) then
          status = STATUS_NOT_FINITE
          return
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

! Derivatives for a coupled analysis. It follows a step that has
! succeeded, and takes the state before it.
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   state: the state variables
!   dstress: derivative of the stress by the temperature at the end
!   ddissipation: derivatives of the dissipation by strain, over J, and
!   then by temperature
      recursive subroutine umatgen1_heat(props, f0, f1, dt, state,      &
     &  dstress, ddissipation, status)
        implicit none
        integer(4), parameter :: N3_NEWEST = 84
        real(8), parameter :: THIRD = 0.3333333333333333_8,             &
     &    SIXTH = 0.16666666666666666_8, NEAR_ZERO = 1e-100_8
        real(8), intent(in) :: props(8), f0(3,3), f1(3,3), dt, state(85)
        real(8), intent(inout) :: dstress(6), ddissipation(7)
        integer(4), intent(out) :: status
        integer(4) :: p
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
        real(8), parameter :: unit_H1_N3(6) = [1, 1, 1, 0, 0, 0]
        real(8), parameter :: unit_H2_N3(20) = [1, 1, 1, 0, 0, 0, 1, 1, &
     &    0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0]
        real(8), parameter :: unit_H3_N3_22(14) = [1, 1, 0, 0, 0, 1, 0, &
     &    0, 0, 0, 0, 0, 0, 0]
        real(8), parameter :: unit_H3_N3_33(10) = [1, 0, 0, 0, 0, 0, 0, &
     &    0, 0, 0]
        real(8) :: C10_N3, C20_N3, C30_N3, rate_N3, cof_11, cof_12
        real(8) :: cof_13, J, cof0_11, cof0_12, cof0_13, J0, lnJ, J_m1
        real(8) :: lnJ0, J0_m1, J0_m1_3, J0_m5_3, J0_m3, J_m1_3, J_m2_3
        real(8) :: J_m4_3, J_m2, x_N3, v1, v2, late_N3, m_N3, v3, e_N3
        real(8) :: v4, m_N3_v2, early_N3, w0_N3, cof0_21, cof0_22
        real(8) :: cof0_23, cof0_31, cof0_32, cof0_33, C_11, C_22, C_33
        real(8) :: C_12, C_13, C_23, twice_C_12, twice_C_13, twice_C_23
        real(8) :: born_N3, born_H1_N3, adjC0(6), H1_N3(6), born_H2_N3
        real(8) :: A2_N3(21), H2_N3(20), H2_N3_23_23, born_H3_N3
        real(8) :: born_H3_N3_11, H3_N3_11(20), H3_N3_11_23_23
        real(8) :: born_H3_N3_22, H3_N3_22(14), H3_N3_22_23_23
        real(8) :: born_H3_N3_33, H3_N3_33(10), born_H3_N3_12
        real(8) :: H3_N3_12(6), born_H3_N3_13, H3_N3_13_13_13
        real(8) :: H3_N3_13_13_23, H3_N3_13_23_23, born_H3_N3_23
        real(8) :: H3_N3_23_23_23, H2C_N3_11, H2C_N3_22, H2C_N3_33
        real(8) :: H2C_N3_12, H2C_N3_13, H2C_N3_23, H3C_N3_11_11
        real(8) :: H3C_N3_11_22, H3C_N3_11_33, H3C_N3_11_12
        real(8) :: H3C_N3_11_13, H3C_N3_11_23, H3C_N3_22_22
        real(8) :: H3C_N3_22_33, H3C_N3_22_12, H3C_N3_22_13
        real(8) :: H3C_N3_22_23, H3C_N3_33_33, H3C_N3_33_12
        real(8) :: H3C_N3_33_13, H3C_N3_33_23, H3C_N3_12_12
        real(8) :: H3C_N3_12_13, H3C_N3_12_23, H3C_N3_13_13
        real(8) :: H3C_N3_13_23, H3C_N3_23_23, H3CC_N3_11, H3CC_N3_22
        real(8) :: H3CC_N3_33, H3CC_N3_12, H3CC_N3_13, H3CC_N3_23
        real(8) :: two_over_J, dissipated_fraction_N3, Sfactor_H3_N3
        real(8) :: c_H1_N3, Sfactor_H1_N3, c_H2_N3, Sfactor_H2_N3
        real(8) :: S_11_dissipated, S_22_dissipated, S_33_dissipated
        real(8) :: S_12_dissipated, S_13_dissipated, S_23_dissipated
        real(8) :: BS_11_dissipated, BS_12_dissipated, BS_13_dissipated
        real(8) :: BS_21_dissipated, BS_22_dissipated, BS_23_dissipated
        real(8) :: BS_31_dissipated, BS_32_dissipated, BS_33_dissipated
        real(8) :: BSB_11_dissipated, BSB_22_dissipated
        real(8) :: BSB_33_dissipated, minus_mean_dissipated
        status = 0
! The constants. N1 is network 1
        C10_N3 = props(5)
        C20_N3 = props(6)
        C30_N3 = props(7)
        rate_N3 = props(8)
! The deformation at the end of the step: J = det F > 0
        cof_11 = f1(2,2)*f1(3,3) - f1(2,3)*f1(3,2)
        cof_12 = f1(2,3)*f1(3,1) - f1(2,1)*f1(3,3)
        cof_13 = f1(2,1)*f1(3,2) - f1(2,2)*f1(3,1)
        J = f1(1,3)*cof_13 + (f1(1,1)*cof_11 + f1(1,2)*cof_12)
! The deformation at the start of the step: J0 = det F0 > 0
        cof0_11 = f0(2,2)*f0(3,3) - f0(2,3)*f0(3,2)
        cof0_12 = f0(2,3)*f0(3,1) - f0(2,1)*f0(3,3)
        cof0_13 = f0(2,1)*f0(3,2) - f0(2,2)*f0(3,1)
        J0 = f0(1,3)*cof0_13 + (f0(1,1)*cof0_11 + f0(1,2)*cof0_12)
! Functions of the volume ratios. A name gives the power: m is minus, so
! J_m2_3 would be J^(-2/3)
        lnJ = log(J)
        J_m1 = 1/J
        lnJ0 = log(J0)
        J0_m1 = 1/J0
        J0_m1_3 = exp(-THIRD*lnJ0)
        J0_m5_3 = J0_m1_3*(J0_m1_3*J0_m1_3*(J0_m1_3*J0_m1_3))
        J0_m3 = J0_m1*(J0_m1*J0_m1)
        J_m1_3 = exp(-THIRD*lnJ)
        J_m2_3 = J_m1_3*J_m1_3
        J_m4_3 = J_m2_3*J_m2_3
        J_m2 = J_m1*J_m1
! Weights of N3: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series
        x_N3 = rate_N3*dt
        if (x_N3 < SMALL_X) then
          v1 = x_N3*x_N3*(x_N3*x_N3)
          v2 = 0.5_8 - SIXTH*x_N3 + (1.0_8/24 - 1.0_8/120*x_N3)*(x_N3*  &
     &      x_N3) + (1.0_8/720 - 1.0_8/5040*x_N3 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N3)*(x_N3*x_N3))*v1
          late_N3 = v2 + 1.0_8/3628800*(v1*v1)
          m_N3 = 1 - x_N3*late_N3
          e_N3 = 1 - x_N3*m_N3
          early_N3 = m_N3 - late_N3
        else
          v3 = merge(x_N3, LARGEST_X, x_N3 < LARGEST_X)
          e_N3 = exp(-v3)
          v4 = 1/(NEAR_ZERO + x_N3)
          m_N3_v2 = v4*(1 - e_N3)
          early_N3 = v4*(m_N3_v2 - e_N3)
          late_N3 = v4*(1 - m_N3_v2)
        end if
        w0_N3 = x_N3*early_N3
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
!GCC$ unroll 3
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
!GCC$ unroll 3
        do p = 1, 6
          H3_N3_12(p) = e_N3*state(p+73) + born_H3_N3_12*A2_N3(p+15)
        end do
        born_H3_N3_13 = adjC0(5)*born_H3_N3
        H3_N3_13_13_13 = e_N3*state(80) + A2_N3(19)*born_H3_N3_13
        H3_N3_13_13_23 = e_N3*state(81) + A2_N3(20)*born_H3_N3_13
        H3_N3_13_23_23 = e_N3*state(82) + A2_N3(21)*born_H3_N3_13
        born_H3_N3_23 = adjC0(6)*born_H3_N3
        H3_N3_23_23_23 = e_N3*state(83) + A2_N3(21)*born_H3_N3_23
! Contractions: the energy of a term is its coefficient c, times a
! function of J, times H contracted with a power of C on each pair of
! indices. HC is H : C, HCC is HC : C, and so on; those with one or two
! pairs left give the first and second derivatives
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
! dissipated. Cauchy stress: sigma = B S B^T + mean I. For a function of
! C, S = 2/J dW/dC and B = F. mean = 1/J dW/dL, with L = ln J. An
! isochoric term gives -tr(B S B^T)/3
        two_over_J = 2*J_m1
        dissipated_fraction_N3 = x_N3*(early_N3 + late_N3)*(1/(1 +      &
     &    e_N3))
        Sfactor_H3_N3 = two_over_J*(3*(J_m2*(C30_N3*                    &
     &    dissipated_fraction_N3)))
        c_H1_N3 = C10_N3 + (27*C30_N3 - 6*C20_N3)
        Sfactor_H1_N3 = two_over_J*(J_m2_3*(dissipated_fraction_N3*     &
     &    c_H1_N3))
        c_H2_N3 = C20_N3 - 9*C30_N3
        Sfactor_H2_N3 = two_over_J*(2*(J_m4_3*(dissipated_fraction_N3*  &
     &    c_H2_N3)))
        S_11_dissipated = H3CC_N3_11*Sfactor_H3_N3 + (H1_N3(1)*         &
     &    Sfactor_H1_N3 + H2C_N3_11*Sfactor_H2_N3)
        S_22_dissipated = H3CC_N3_22*Sfactor_H3_N3 + (H1_N3(2)*         &
     &    Sfactor_H1_N3 + H2C_N3_22*Sfactor_H2_N3)
        S_33_dissipated = H3CC_N3_33*Sfactor_H3_N3 + (H1_N3(3)*         &
     &    Sfactor_H1_N3 + H2C_N3_33*Sfactor_H2_N3)
        S_12_dissipated = H3CC_N3_12*Sfactor_H3_N3 + (H1_N3(4)*         &
     &    Sfactor_H1_N3 + H2C_N3_12*Sfactor_H2_N3)
        S_13_dissipated = H3CC_N3_13*Sfactor_H3_N3 + (H1_N3(5)*         &
     &    Sfactor_H1_N3 + H2C_N3_13*Sfactor_H2_N3)
        S_23_dissipated = H3CC_N3_23*Sfactor_H3_N3 + (H1_N3(6)*         &
     &    Sfactor_H1_N3 + H2C_N3_23*Sfactor_H2_N3)
        BS_11_dissipated = f1(1,3)*S_13_dissipated + (f1(1,1)*          &
     &    S_11_dissipated + f1(1,2)*S_12_dissipated)
        BS_12_dissipated = f1(1,3)*S_23_dissipated + (f1(1,1)*          &
     &    S_12_dissipated + f1(1,2)*S_22_dissipated)
        BS_13_dissipated = f1(1,3)*S_33_dissipated + (f1(1,1)*          &
     &    S_13_dissipated + f1(1,2)*S_23_dissipated)
        BS_21_dissipated = f1(2,3)*S_13_dissipated + (f1(2,1)*          &
     &    S_11_dissipated + f1(2,2)*S_12_dissipated)
        BS_22_dissipated = f1(2,3)*S_23_dissipated + (f1(2,1)*          &
     &    S_12_dissipated + f1(2,2)*S_22_dissipated)
        BS_23_dissipated = f1(2,3)*S_33_dissipated + (f1(2,1)*          &
     &    S_13_dissipated + f1(2,2)*S_23_dissipated)
        BS_31_dissipated = f1(3,3)*S_13_dissipated + (f1(3,1)*          &
     &    S_11_dissipated + f1(3,2)*S_12_dissipated)
        BS_32_dissipated = f1(3,3)*S_23_dissipated + (f1(3,1)*          &
     &    S_12_dissipated + f1(3,2)*S_22_dissipated)
        BS_33_dissipated = f1(3,3)*S_33_dissipated + (f1(3,1)*          &
     &    S_13_dissipated + f1(3,2)*S_23_dissipated)
        BSB_11_dissipated = f1(1,3)*BS_13_dissipated + (f1(1,1)*        &
     &    BS_11_dissipated + f1(1,2)*BS_12_dissipated)
        BSB_22_dissipated = f1(2,3)*BS_23_dissipated + (f1(2,1)*        &
     &    BS_21_dissipated + f1(2,2)*BS_22_dissipated)
        BSB_33_dissipated = f1(3,3)*BS_33_dissipated + (f1(3,1)*        &
     &    BS_31_dissipated + f1(3,2)*BS_32_dissipated)
        ddissipation(4) = f1(2,3)*BS_13_dissipated + (f1(2,1)*          &
     &    BS_11_dissipated + f1(2,2)*BS_12_dissipated)
        ddissipation(5) = f1(3,3)*BS_13_dissipated + (f1(3,1)*          &
     &    BS_11_dissipated + f1(3,2)*BS_12_dissipated)
        ddissipation(6) = f1(3,3)*BS_23_dissipated + (f1(3,1)*          &
     &    BS_21_dissipated + f1(3,2)*BS_22_dissipated)
        minus_mean_dissipated = THIRD*(BSB_33_dissipated +              &
     &    (BSB_11_dissipated + BSB_22_dissipated))
        ddissipation(1) = BSB_11_dissipated - minus_mean_dissipated
        ddissipation(2) = BSB_22_dissipated - minus_mean_dissipated
        ddissipation(3) = BSB_33_dissipated - minus_mean_dissipated
! Results
        dstress(1:6) = 0.0_8
        ddissipation(7) = 0.0_8
      end subroutine umatgen1_heat

! Stress 33 in a plane step. The search for the thickness calls it with
! the state at the start.
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   state: the state variables
!   sigma33: stress 33, and its tangent by the thickness and by the area
      recursive subroutine umatgen1_thickness(props, f0, f1, dt, state, &
     &  sigma33, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_CONSTANTS = 4, STATUS_TIME = 6, &
     &    N3_NEWEST = 84
        real(8), parameter :: THIRD = 0.3333333333333333_8,             &
     &    SIXTH = 0.16666666666666666_8, NEAR_ZERO = 1e-100_8,          &
     &    NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: props(8), f0(3,3), f1(3,3), dt, state(85)
        real(8), intent(inout) :: sigma33(3)
        integer(4), intent(out) :: status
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
        real(8) :: K_N1, C10_N2, C20_N2, C30_N2, C10_N3, C20_N3, C30_N3
        real(8) :: rate_N3, cof_11, minus_cof_12, J, cof0_11
        real(8) :: minus_cof0_12, J0, J_m1, J0_m1, v1, guess_J0_m1_3
        real(8) :: miss_J0_m1_3, v2, J0_m1_3, J0_m5_3, J0_m3, J_less_1
        real(8) :: guess_J_m1_3, miss_J_m1_3, v3, J_m1_3, J_m2_3, J_m4_3
        real(8) :: J_m2, x_N3, v4, v5, v6, m_N3, v7, e_N3, v8, m_N3_v2
        real(8) :: early_N3, w0_N3, minus_cof0_21, cof0_22, cof0_33
        real(8) :: adjC0_11, adjC0_22, adjC0_33, minus_adjC0_12, C_11
        real(8) :: C_22, C_33, C_12, trC, twice_C_12, born_N3
        real(8) :: born_H1_N3, H1_N3_11, H1_N3_22, H1_N3_33, H1_N3_12
        real(8) :: born_H2_N3, H2_N3_11_11, H2_N3_11_22, H2_N3_11_33
        real(8) :: H2_N3_11_12, H2_N3_22_22, H2_N3_22_33, H2_N3_22_12
        real(8) :: H2_N3_33_33, H2_N3_33_12, H2_N3_12_12, born_H3_N3
        real(8) :: born_H3_N3_11, H3_N3_11_11_11, H3_N3_11_11_22
        real(8) :: H3_N3_11_11_33, H3_N3_11_11_12, H3_N3_11_22_22
        real(8) :: H3_N3_11_22_33, H3_N3_11_22_12, H3_N3_11_33_33
        real(8) :: H3_N3_11_33_12, H3_N3_11_12_12, born_H3_N3_22
        real(8) :: H3_N3_22_22_22, H3_N3_22_22_33, H3_N3_22_22_12
        real(8) :: H3_N3_22_33_33, H3_N3_22_33_12, H3_N3_22_12_12
        real(8) :: born_H3_N3_33, H3_N3_33_33_33, H3_N3_33_33_12
        real(8) :: H3_N3_33_12_12, minus_born_H3_N3_12, H3_N3_12_12_12
        real(8) :: I1bar, I1bar_less_3, H2C_N3_11, H2C_N3_22, H2C_N3_33
        real(8) :: H2C_N3_12, H3C_N3_11_11, H3C_N3_11_22, H3C_N3_11_33
        real(8) :: H3C_N3_11_12, H3C_N3_22_22, H3C_N3_22_33
        real(8) :: H3C_N3_22_12, H3C_N3_33_33, H3C_N3_33_12
        real(8) :: H3C_N3_12_12, H3CC_N3_11, H3CC_N3_22, H3CC_N3_33
        real(8) :: H3CC_N3_12, dW_N2_dtrC, two_over_J, Sfactor_trC
        real(8) :: c_H1_N3, Sfactor_H1_N3, c_H2_N3, Sfactor_H2_N3
        real(8) :: Sfactor_H3_N3, S_11, S_22, S_33, S_12, BS_11, BS_12
        real(8) :: BS_21, BS_22, BS_33, BSB_11, BSB_22, BSB_33
        real(8) :: dW_N1_dlnJ, mean, v9, d2W_N2_dtrC_dtrC, four_over_J
        real(8) :: Kfactor_trC, Kfactor_H2_N3, Kfactor_H3_N3, K_11_11
        real(8) :: K_11_22, K_11_33, K_11_12, K_22_22, K_22_33, K_22_12
        real(8) :: K_33_33, K_33_12, K_12_12, QK_11_11, QK_11_22
        real(8) :: QK_22_11, QK_22_22, QK_33_11, QK_33_22, QK_33_33
        real(8) :: QK_12_11, QK_12_22, QKQ_11_11, QKQ_11_22, QKQ_11_33
        real(8) :: QKQ_22_22, QKQ_22_33, QKQ_33_33, Dshape_11_11
        real(8) :: Dshape_22_22, Dshape_33_33, r_11, r_22, r_33
        real(8) :: d2W_N1_dlnJ_dlnJ, half_bulk, q_11, q_22, q_33
        real(8) :: D_11_33, D_22_33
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
        cof_11 = f1(2,2)*f1(3,3)
        minus_cof_12 = f1(2,1)*f1(3,3)
        J = f1(1,1)*cof_11 - f1(1,2)*minus_cof_12
        if (.not. (J > 0)) then
          status = STATUS_VOLUME
          return
        end if
! The deformation at the start of the step: J0 = det F0 > 0
        cof0_11 = f0(2,2)*f0(3,3)
        minus_cof0_12 = f0(2,1)*f0(3,3)
        J0 = f0(1,1)*cof0_11 - f0(1,2)*minus_cof0_12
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
          v6 = v5 + 1.0_8/3628800*(v4*v4)
          m_N3 = 1 - x_N3*v6
          e_N3 = 1 - x_N3*m_N3
          early_N3 = m_N3 - v6
        else
          v7 = merge(x_N3, LARGEST_X, x_N3 < LARGEST_X)
          e_N3 = exp(-v7)
          v8 = 1/(NEAR_ZERO + x_N3)
          m_N3_v2 = v8*(1 - e_N3)
          early_N3 = v8*(m_N3_v2 - e_N3)
        end if
        w0_N3 = x_N3*early_N3
! The adjugate of C0 = F0^T F0, which is its inverse times J^2, from the
! cofactors
        minus_cof0_21 = f0(1,2)*f0(3,3)
        cof0_22 = f0(1,1)*f0(3,3)
        cof0_33 = f0(1,1)*f0(2,2) - f0(1,2)*f0(2,1)
        adjC0_11 = cof0_11*cof0_11 + minus_cof0_21*minus_cof0_21
        adjC0_22 = minus_cof0_12*minus_cof0_12 + cof0_22*cof0_22
        adjC0_33 = cof0_33*cof0_33
        minus_adjC0_12 = cof0_11*minus_cof0_12 + minus_cof0_21*cof0_22
! C = F^T F
        C_11 = f1(1,1)*f1(1,1) + f1(2,1)*f1(2,1)
        C_22 = f1(1,2)*f1(1,2) + f1(2,2)*f1(2,2)
        C_33 = f1(3,3)*f1(3,3)
        C_12 = f1(1,1)*f1(1,2) + f1(2,1)*f1(2,2)
        trC = C_33 + (C_11 + C_22)
        twice_C_12 = 2*C_12
! History of N3: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N3 = w0_N3 + state(N3_NEWEST)*e_N3
        born_H1_N3 = J0_m1_3*born_N3
        H1_N3_11 = e_N3*(1 + state(1)) + adjC0_11*born_H1_N3
        H1_N3_22 = e_N3*(1 + state(2)) + adjC0_22*born_H1_N3
        H1_N3_33 = e_N3*(1 + state(3)) + adjC0_33*born_H1_N3
        H1_N3_12 = e_N3*state(4) - minus_adjC0_12*born_H1_N3
        born_H2_N3 = J0_m5_3*born_N3
        H2_N3_11_11 = e_N3*(1 + state(7)) + adjC0_11*adjC0_11*born_H2_N3
        H2_N3_11_22 = e_N3*(1 + state(8)) + adjC0_11*adjC0_22*born_H2_N3
        H2_N3_11_33 = e_N3*(1 + state(9)) + adjC0_11*adjC0_33*born_H2_N3
        H2_N3_11_12 = e_N3*state(10) - adjC0_11*minus_adjC0_12*         &
     &    born_H2_N3
        H2_N3_22_22 = e_N3*(1 + state(13)) + adjC0_22*adjC0_22*         &
     &    born_H2_N3
        H2_N3_22_33 = e_N3*(1 + state(14)) + adjC0_22*adjC0_33*         &
     &    born_H2_N3
        H2_N3_22_12 = e_N3*state(15) - adjC0_22*minus_adjC0_12*         &
     &    born_H2_N3
        H2_N3_33_33 = e_N3*(1 + state(18)) + adjC0_33*adjC0_33*         &
     &    born_H2_N3
        H2_N3_33_12 = e_N3*state(19) - adjC0_33*minus_adjC0_12*         &
     &    born_H2_N3
        H2_N3_12_12 = e_N3*state(22) + minus_adjC0_12*minus_adjC0_12*   &
     &    born_H2_N3
        born_H3_N3 = J0_m3*born_N3
        born_H3_N3_11 = adjC0_11*born_H3_N3
        H3_N3_11_11_11 = e_N3*(1 + state(28)) + adjC0_11*adjC0_11*      &
     &    born_H3_N3_11
        H3_N3_11_11_22 = e_N3*(1 + state(29)) + adjC0_11*adjC0_22*      &
     &    born_H3_N3_11
        H3_N3_11_11_33 = e_N3*(1 + state(30)) + adjC0_11*adjC0_33*      &
     &    born_H3_N3_11
        H3_N3_11_11_12 = e_N3*state(31) - adjC0_11*minus_adjC0_12*      &
     &    born_H3_N3_11
        H3_N3_11_22_22 = e_N3*(1 + state(34)) + adjC0_22*adjC0_22*      &
     &    born_H3_N3_11
        H3_N3_11_22_33 = e_N3*(1 + state(35)) + adjC0_22*adjC0_33*      &
     &    born_H3_N3_11
        H3_N3_11_22_12 = e_N3*state(36) - adjC0_22*minus_adjC0_12*      &
     &    born_H3_N3_11
        H3_N3_11_33_33 = e_N3*(1 + state(39)) + adjC0_33*adjC0_33*      &
     &    born_H3_N3_11
        H3_N3_11_33_12 = e_N3*state(40) - adjC0_33*minus_adjC0_12*      &
     &    born_H3_N3_11
        H3_N3_11_12_12 = e_N3*state(43) + minus_adjC0_12*minus_adjC0_12*&
     &    born_H3_N3_11
        born_H3_N3_22 = adjC0_22*born_H3_N3
        H3_N3_22_22_22 = e_N3*(1 + state(49)) + adjC0_22*adjC0_22*      &
     &    born_H3_N3_22
        H3_N3_22_22_33 = e_N3*(1 + state(50)) + adjC0_22*adjC0_33*      &
     &    born_H3_N3_22
        H3_N3_22_22_12 = e_N3*state(51) - adjC0_22*minus_adjC0_12*      &
     &    born_H3_N3_22
        H3_N3_22_33_33 = e_N3*(1 + state(54)) + adjC0_33*adjC0_33*      &
     &    born_H3_N3_22
        H3_N3_22_33_12 = e_N3*state(55) - adjC0_33*minus_adjC0_12*      &
     &    born_H3_N3_22
        H3_N3_22_12_12 = e_N3*state(58) + minus_adjC0_12*minus_adjC0_12*&
     &    born_H3_N3_22
        born_H3_N3_33 = adjC0_33*born_H3_N3
        H3_N3_33_33_33 = e_N3*(1 + state(64)) + adjC0_33*adjC0_33*      &
     &    born_H3_N3_33
        H3_N3_33_33_12 = e_N3*state(65) - adjC0_33*minus_adjC0_12*      &
     &    born_H3_N3_33
        H3_N3_33_12_12 = e_N3*state(68) + minus_adjC0_12*minus_adjC0_12*&
     &    born_H3_N3_33
        minus_born_H3_N3_12 = minus_adjC0_12*born_H3_N3
        H3_N3_12_12_12 = e_N3*state(74) - minus_adjC0_12*minus_adjC0_12*&
     &    minus_born_H3_N3_12
! Permanent networks: the invariants, the energy W, and its derivatives
! by the traces of the powers of C
        I1bar = J_m2_3*trC
        I1bar_less_3 = I1bar - 3
! Contractions: the energy of a term is its coefficient c, times a
! function of J, times H contracted with a power of C on each pair of
! indices. HC is H : C, HCC is HC : C, and so on; those with one or two
! pairs left give the first and second derivatives
        H2C_N3_11 = H2_N3_11_11*C_11 + H2_N3_11_22*C_22 + (H2_N3_11_33* &
     &    C_33 + H2_N3_11_12*twice_C_12)
        H2C_N3_22 = H2_N3_11_22*C_11 + H2_N3_22_22*C_22 + (H2_N3_22_33* &
     &    C_33 + H2_N3_22_12*twice_C_12)
        H2C_N3_33 = H2_N3_11_33*C_11 + H2_N3_22_33*C_22 + (H2_N3_33_33* &
     &    C_33 + H2_N3_33_12*twice_C_12)
        H2C_N3_12 = H2_N3_11_12*C_11 + H2_N3_22_12*C_22 + (H2_N3_33_12* &
     &    C_33 + H2_N3_12_12*twice_C_12)
        H3C_N3_11_11 = H3_N3_11_11_11*C_11 + H3_N3_11_11_22*C_22 +      &
     &    (H3_N3_11_11_33*C_33 + H3_N3_11_11_12*twice_C_12)
        H3C_N3_11_22 = H3_N3_11_11_22*C_11 + H3_N3_11_22_22*C_22 +      &
     &    (H3_N3_11_22_33*C_33 + H3_N3_11_22_12*twice_C_12)
        H3C_N3_11_33 = H3_N3_11_11_33*C_11 + H3_N3_11_22_33*C_22 +      &
     &    (H3_N3_11_33_33*C_33 + H3_N3_11_33_12*twice_C_12)
        H3C_N3_11_12 = H3_N3_11_11_12*C_11 + H3_N3_11_22_12*C_22 +      &
     &    (H3_N3_11_33_12*C_33 + H3_N3_11_12_12*twice_C_12)
        H3C_N3_22_22 = H3_N3_11_22_22*C_11 + H3_N3_22_22_22*C_22 +      &
     &    (H3_N3_22_22_33*C_33 + H3_N3_22_22_12*twice_C_12)
        H3C_N3_22_33 = H3_N3_11_22_33*C_11 + H3_N3_22_22_33*C_22 +      &
     &    (H3_N3_22_33_33*C_33 + H3_N3_22_33_12*twice_C_12)
        H3C_N3_22_12 = H3_N3_11_22_12*C_11 + H3_N3_22_22_12*C_22 +      &
     &    (H3_N3_22_33_12*C_33 + H3_N3_22_12_12*twice_C_12)
        H3C_N3_33_33 = H3_N3_11_33_33*C_11 + H3_N3_22_33_33*C_22 +      &
     &    (H3_N3_33_33_33*C_33 + H3_N3_33_33_12*twice_C_12)
        H3C_N3_33_12 = H3_N3_11_33_12*C_11 + H3_N3_22_33_12*C_22 +      &
     &    (H3_N3_33_33_12*C_33 + H3_N3_33_12_12*twice_C_12)
        H3C_N3_12_12 = H3_N3_11_12_12*C_11 + H3_N3_22_12_12*C_22 +      &
     &    (H3_N3_33_12_12*C_33 + H3_N3_12_12_12*twice_C_12)
        H3CC_N3_11 = C_11*H3C_N3_11_11 + C_22*H3C_N3_11_22 + (C_33*     &
     &    H3C_N3_11_33 + twice_C_12*H3C_N3_11_12)
        H3CC_N3_22 = C_11*H3C_N3_11_22 + C_22*H3C_N3_22_22 + (C_33*     &
     &    H3C_N3_22_33 + twice_C_12*H3C_N3_22_12)
        H3CC_N3_33 = C_11*H3C_N3_11_33 + C_22*H3C_N3_22_33 + (C_33*     &
     &    H3C_N3_33_33 + twice_C_12*H3C_N3_33_12)
        H3CC_N3_12 = C_11*H3C_N3_11_12 + C_22*H3C_N3_22_12 + (C_33*     &
     &    H3C_N3_33_12 + twice_C_12*H3C_N3_12_12)
! Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J
! dW/dC and B = F. mean = 1/J dW/dL, with L = ln J. An isochoric term
! gives -tr(B S B^T)/3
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
        S_11 = Sfactor_trC + H1_N3_11*Sfactor_H1_N3 + (H2C_N3_11*       &
     &    Sfactor_H2_N3 + H3CC_N3_11*Sfactor_H3_N3)
        S_22 = Sfactor_trC + H1_N3_22*Sfactor_H1_N3 + (H2C_N3_22*       &
     &    Sfactor_H2_N3 + H3CC_N3_22*Sfactor_H3_N3)
        S_33 = Sfactor_trC + H1_N3_33*Sfactor_H1_N3 + (H2C_N3_33*       &
     &    Sfactor_H2_N3 + H3CC_N3_33*Sfactor_H3_N3)
        S_12 = H3CC_N3_12*Sfactor_H3_N3 + (H1_N3_12*Sfactor_H1_N3 +     &
     &    H2C_N3_12*Sfactor_H2_N3)
        BS_11 = f1(1,1)*S_11 + f1(1,2)*S_12
        BS_12 = f1(1,1)*S_12 + f1(1,2)*S_22
        BS_21 = f1(2,1)*S_11 + f1(2,2)*S_12
        BS_22 = f1(2,1)*S_12 + f1(2,2)*S_22
        BS_33 = f1(3,3)*S_33
        BSB_11 = f1(1,1)*BS_11 + f1(1,2)*BS_12
        BSB_22 = f1(2,1)*BS_21 + f1(2,2)*BS_22
        BSB_33 = f1(3,3)*BS_33
        dW_N1_dlnJ = 0.5_8*(K_N1*(J*(2*J_less_1)))
        mean = J_m1*dW_N1_dlnJ - THIRD*(BSB_33 + (BSB_11 + BSB_22))
        sigma33(1) = BSB_33 + mean
! Tangent, from the second derivatives: K = 4/J d2W/dC dC is pushed
! forward as S is, to Q K Q^T, where Q S = B S B^T
        v9 = J_m2_3*(J_m2_3*(2*I1bar_less_3))
        d2W_N2_dtrC_dtrC = C20_N2*(J_m2_3*(2*J_m2_3)) + C30_N2*(v9 + (v9&
     &    + I1bar_less_3*(J_m2_3*(2*J_m2_3))))
        four_over_J = 4*J_m1
        Kfactor_trC = d2W_N2_dtrC_dtrC*four_over_J
        Kfactor_H2_N3 = four_over_J*(2*(c_H2_N3*J_m4_3))
        Kfactor_H3_N3 = four_over_J*(6*(C30_N3*J_m2))
        K_11_11 = Kfactor_trC + (H2_N3_11_11*Kfactor_H2_N3 +            &
     &    H3C_N3_11_11*Kfactor_H3_N3)
        K_11_22 = Kfactor_trC + (H2_N3_11_22*Kfactor_H2_N3 +            &
     &    H3C_N3_11_22*Kfactor_H3_N3)
        K_11_33 = Kfactor_trC + (H2_N3_11_33*Kfactor_H2_N3 +            &
     &    H3C_N3_11_33*Kfactor_H3_N3)
        K_11_12 = H2_N3_11_12*Kfactor_H2_N3 + H3C_N3_11_12*Kfactor_H3_N3
        K_22_22 = Kfactor_trC + (H2_N3_22_22*Kfactor_H2_N3 +            &
     &    H3C_N3_22_22*Kfactor_H3_N3)
        K_22_33 = Kfactor_trC + (H2_N3_22_33*Kfactor_H2_N3 +            &
     &    H3C_N3_22_33*Kfactor_H3_N3)
        K_22_12 = H2_N3_22_12*Kfactor_H2_N3 + H3C_N3_22_12*Kfactor_H3_N3
        K_33_33 = Kfactor_trC + (H2_N3_33_33*Kfactor_H2_N3 +            &
     &    H3C_N3_33_33*Kfactor_H3_N3)
        K_33_12 = H2_N3_33_12*Kfactor_H2_N3 + H3C_N3_33_12*Kfactor_H3_N3
        K_12_12 = H2_N3_12_12*Kfactor_H2_N3 + H3C_N3_12_12*Kfactor_H3_N3
        QK_11_11 = 2*(f1(1,1)*f1(1,2))*K_11_12 + (f1(1,1)*f1(1,1)*      &
     &    K_11_11 + f1(1,2)*f1(1,2)*K_11_22)
        QK_11_22 = 2*(f1(2,1)*f1(2,2))*K_11_12 + (f1(2,1)*f1(2,1)*      &
     &    K_11_11 + f1(2,2)*f1(2,2)*K_11_22)
        QK_22_11 = 2*(f1(1,1)*f1(1,2))*K_22_12 + (f1(1,1)*f1(1,1)*      &
     &    K_11_22 + f1(1,2)*f1(1,2)*K_22_22)
        QK_22_22 = 2*(f1(2,1)*f1(2,2))*K_22_12 + (f1(2,1)*f1(2,1)*      &
     &    K_11_22 + f1(2,2)*f1(2,2)*K_22_22)
        QK_33_11 = 2*(f1(1,1)*f1(1,2))*K_33_12 + (f1(1,1)*f1(1,1)*      &
     &    K_11_33 + f1(1,2)*f1(1,2)*K_22_33)
        QK_33_22 = 2*(f1(2,1)*f1(2,2))*K_33_12 + (f1(2,1)*f1(2,1)*      &
     &    K_11_33 + f1(2,2)*f1(2,2)*K_22_33)
        QK_33_33 = C_33*K_33_33
        QK_12_11 = 2*(f1(1,1)*f1(1,2))*K_12_12 + (f1(1,1)*f1(1,1)*      &
     &    K_11_12 + f1(1,2)*f1(1,2)*K_22_12)
        QK_12_22 = 2*(f1(2,1)*f1(2,2))*K_12_12 + (f1(2,1)*f1(2,1)*      &
     &    K_11_12 + f1(2,2)*f1(2,2)*K_22_12)
        QKQ_11_11 = 2*(f1(1,1)*f1(1,2))*QK_12_11 + (f1(1,1)*f1(1,1)*    &
     &    QK_11_11 + f1(1,2)*f1(1,2)*QK_22_11)
        QKQ_11_22 = 2*(f1(2,1)*f1(2,2))*QK_12_11 + (f1(2,1)*f1(2,1)*    &
     &    QK_11_11 + f1(2,2)*f1(2,2)*QK_22_11)
        QKQ_11_33 = C_33*QK_33_11
        QKQ_22_22 = 2*(f1(2,1)*f1(2,2))*QK_12_22 + (f1(2,1)*f1(2,1)*    &
     &    QK_11_22 + f1(2,2)*f1(2,2)*QK_22_22)
        QKQ_22_33 = C_33*QK_33_22
        QKQ_33_33 = C_33*QK_33_33
! Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I +
! I s) of s = B S B^T
        Dshape_11_11 = QKQ_11_11 + 2*BSB_11
        Dshape_22_22 = QKQ_22_22 + 2*BSB_22
        Dshape_33_33 = QKQ_33_33 + 2*BSB_33
! Tangent, with the change of volume: D = Dshape + q I + I q, with q =
! I/(2 J) d2U/dL2 + I tr(r)/6 - r and r = Dshape : I/3, so that only the
! volumetric energy U resists a change of volume
        r_11 = THIRD*(QKQ_11_33 + (QKQ_11_22 + Dshape_11_11))
        r_22 = THIRD*(QKQ_22_33 + (QKQ_11_22 + Dshape_22_22))
        r_33 = THIRD*(Dshape_33_33 + (QKQ_11_33 + QKQ_22_33))
        d2W_N1_dlnJ_dlnJ = 0.5_8*(K_N1*(J*(2*J_less_1) + J*(2*J)))
        half_bulk = d2W_N1_dlnJ_dlnJ*(0.5_8*J_m1) + SIXTH*(r_33 + (r_11 &
     &    + r_22))
        q_11 = half_bulk - r_11
        q_22 = half_bulk - r_22
        q_33 = half_bulk - r_33
        D_11_33 = q_33 + (QKQ_11_33 + q_11)
        D_22_33 = q_33 + (QKQ_22_33 + q_22)
        sigma33(2) = q_33 + (Dshape_33_33 + q_33)
! A sum is finite only if each of its terms is
        if (.not. (abs(0.5_8*(D_11_33 + D_22_33) + (sigma33(1) +        &
     &    sigma33(2))) < NEAR_OVERFLOW)) then
          status = STATUS_NOT_FINITE
          return
        end if
        sigma33(3) = 0.5_8*(D_11_33 + D_22_33)
      end subroutine umatgen1_thickness
! umatgen checksum 315e0a83: a rebuild saves this file if edited
