!DEC$ FIXEDFORMLINESIZE:72
! The line above keeps Intel Fortran to 72 columns under -extend-source.
! If a compiler objects to the & in column 73, build with --form fixed.
!
! Abaqus/Standard user material, written by umatgen 0.3.0. To change it,
! change the material and build again. The values of the constants are
! in the input card.
!
! Contents, by line
!    108  umat: The entry point
!    193  umatgen_general: Every case but the usual one
!    281  umatgen_stop: End the job with a message
!    338  umatgen_warn: Warn of an increment that is too long
!    364  umatgen_sampled: Whether an element may warn in this increment
!    384  umatgen_plane_stress: One increment of a point in plane stress
!    445  umatgen_thickness: Search for the thickness
!    493  umatgen1_panel: Add one panel to the `sums` of ...
!    545  umatgen1_weights: The means over a step of k, of g exp(-K) ...
!    686  umatgen1_rates_N1: The rates of N1 at the share s of the step
!    716  umatgen1_rates_N2: The rates of N2 at the share s of the step
!    756  umatgen1_point: One step of one point
!    835    The constants
!    850    The absolute temperature, and the fields
!    874    Rates
!    936    Functions of the volume ratios
!    973    Weights of N1
!   1001    Weights of N2
!   1047    History of N1
!   1069    History of N2
!   1101    Cauchy stress
!   1163    Accuracy
!   1264    Results
!   1295  umatgen1_rates_N1_heat: The rates of N1 at the share s of ...
!   1331  umatgen1_rates_N2_heat: The rates of N2 at the share s of ...
!   1375  umatgen1_heat: Derivatives for a coupled analysis
!   1872  umatgen1_thickness: Stress 33 in a plane step
!
! The model is that of Castonguay, Fernandes, Puso and Aubry, "A
! Hereditary Integral, Transient Network Approach to Modeling Permanent
! Set and Viscoelastic Response in Polymers". W is the energy of a
! network per original volume. Chains break at the rate k and form, free
! of stress, at the rate g (by default g = k). W is a function of the
! deformation since a chain's birth.
!
! Material 1: NEO-HOOKEAN
!   The paper's indented block: one network relaxes in seconds, one ages
!   in years.
!   The constants of neo-hookean are for time in s and stress in MPa.
!   Network 1, transient, neo-hookean
!     W = lam*log(J)^2/2 + mu*(I1 - 2*log(J) - 3)/2
!     k = rate.A*exp(-0.12027904738994467*rate.Ea/T)
!   Network 2, transient, neo-hookean
!     W = lam*log(J)^2/2 + mu*(I1 - 2*log(J) - 3)/2
!     k = rate.A*exp(-0.12027904738994467*rate.Ea/T)
!   Integration rule: linear
!   T is the deck's temperature less 0.0
!
!   Constants: 8
!       1  1.mu (stress), > 0
!       2  1.lam (stress)
!       3  1.rate.A (1/time), >= 0
!       4  1.rate.Ea (J/mol), >= 0
!       5  2.mu (stress), > 0
!       6  2.lam (stress)
!       7  2.rate.A (1/time), >= 0
!       8  2.rate.Ea (J/mol), >= 0
!   State variables: 22, all zero at the start. A history is stored less
!   its undeformed value
!           1-6  N1_H1: history of J C^(-1)
!             7  N1_H2: history of J
!             8  N1_H3: history of J*log(J)
!             9  N1_REST: energy that is fixed at birth
!            10  N1_NEWEST: weight of the latest birth
!            11  N1_ENERGY: stored energy
!         12-17  N2_H1: history of J C^(-1)
!            18  N2_H2: history of J
!            19  N2_H3: history of J*log(J)
!            20  N2_REST: energy that is fixed at birth
!            21  N2_NEWEST: weight of the latest birth
!            22  N2_ENERGY: stored energy
!   Operations a point, over all branches of the code:
!     umatgen1_point: 792
!     umatgen1_heat: 760
!     umatgen1_thickness: 238
!
! A status is 0, or says why there is no result:
!     1  STATUS_VOLUME: det F is not positive
!     2  STATUS_NOT_FINITE: the result is not finite
!     3  STATUS_TEMPERATURE: the absolute temperature is not positive
!     4  STATUS_CONSTANTS: a constant is out of bounds
!     5  STATUS_RATE: a rate is negative or undefined at this
!     temperature, these fields or this stress
!     6  STATUS_TIME: the time increment is negative
!     8  STATUS_CARD: the constants or the state variables do not fit
!     this routine
!     9  STATUS_SMALL_STRAIN: the step lacks NLGEOM, so the stress would
!     be wrong at finite strain
!    10  STATUS_ELEMENT: this element is not supported
!    21  STATUS_COLD: the temperature is below 150 K, so the deck may be
!    in degrees Celsius while the material takes it for kelvin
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
     &    STATUS_SMALL_STRAIN = 9, CONSTANT_COUNT = 8, STATE_COUNT = 22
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
     &    kind(predef), kind(dpred), kind(cmname), kind(coords),        &
     &    kind(drot), kind(celent)] < 0)) continue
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
          call umatgen1_point(props, dfgrd0, dfgrd1, dt, temp, temp +   &
     &      dtemp, statev, stress, ddsdde, energy, dissipation,         &
     &      dt_ratio, status)
        else
          call umatgen_general(ndi, nshr, props, statev, dfgrd0, dfgrd1,&
     &      dt, temp, dtemp, perturbation, coupled, stress, ddsdde,     &
     &      ddsddt, drplde, drpldt, energy, dissipation, dt_ratio,      &
     &      volume0, volume1, status)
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
     &  dfgrd0, dfgrd1, dt, temp, dtemp, perturbation, coupled, stress, &
     &  ddsdde, ddsddt, drplde, drpldt, energy, dissipation, dt_ratio,  &
     &  volume0, volume1, status)
        implicit none
        integer(4), parameter :: STATUS_ELEMENT = 10, STATE_COUNT = 22
        integer(4) :: status
        integer :: ndi, nshr
        logical :: perturbation, coupled
        real(8) :: props(*), statev(*), dfgrd0(3,3), dfgrd1(3,3), dt,   &
     &    temp, dtemp
        real(8) :: stress(*), ddsdde(ndi+nshr,ndi+nshr),                &
     &    ddsddt(ndi+nshr), drplde(ndi+nshr), drpldt, energy,           &
     &    dissipation, dt_ratio, volume0, volume1
        real(8) :: state(STATE_COUNT), f0(3,3), f1(3,3),                &
     &    temp_fields0(1), temp_fields1(1), cauchy(6), tangent(6,6),    &
     &    compliance, thinning(6)
        real(8) :: dstress(6), ddissipation(7), to_heat
        integer :: ntens, place(6), i, j
        ntens = ndi + nshr
        status = STATUS_ELEMENT
        if (.not. ((ndi == 3 .and. nshr == 3) .or. (ndi >= 2 .and. nshr &
     &    == 1))) return
        f0 = dfgrd0
        f1 = dfgrd1
        temp_fields0(1) = temp
        temp_fields1(1) = temp + dtemp
! The kernel's component for each of the solver's.
        place = [1, 2, 3, 4, 5, 6]
        if (ndi == 2) then
          place(3) = 4
          f0(3,3) = 0
          call umatgen_plane_stress(props, f0, f1, dt, temp_fields0,    &
     &      temp_fields1, statev, state, cauchy, tangent, energy,       &
     &      dissipation, dt_ratio, status)
        else
          state(1:STATE_COUNT) = statev(1:STATE_COUNT)
          call umatgen1_point(props, f0, f1, dt, temp_fields0(1),       &
     &      temp_fields1(1), state, cauchy, tangent, energy,            &
     &      dissipation, dt_ratio, status)
        end if
        if (status /= 0) return
        volume0 = f0(1,1)*(f0(2,2)*f0(3,3) - f0(2,3)*f0(3,2)) + f0(1,2)*&
     &    (f0(2,3)*f0(3,1) - f0(2,1)*f0(3,3)) + f0(1,3)*(f0(2,1)*f0(3,2)&
     &    - f0(2,2)*f0(3,1))
        volume1 = f1(1,1)*(f1(2,2)*f1(3,3) - f1(2,3)*f1(3,2)) + f1(1,2)*&
     &    (f1(2,3)*f1(3,1) - f1(2,1)*f1(3,3)) + f1(1,3)*(f1(2,1)*f1(3,2)&
     &    - f1(2,2)*f1(3,1))
        if (coupled) then
          call umatgen1_heat(props, f0, f1, dt, temp_fields0(1),        &
     &      temp_fields1(1), statev, dstress, ddissipation, status)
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
        integer(4), parameter :: STATUS_TEMPERATURE = 3,                &
     &    STATUS_CONSTANTS = 4, STATUS_RATE = 5, STATUS_TIME = 6,       &
     &    STATUS_CARD = 8, STATUS_SMALL_STRAIN = 9, STATUS_ELEMENT = 10,&
     &    STATUS_COLD = 21
        integer(4) :: status, constants, states
        integer :: element, point, nprops, nstatv
        integer, parameter :: FATAL = -3
        real(8) :: reals(1)
        character(8) :: words(1)
        character(215) :: reason
        reason = ' '
        if (status == STATUS_TEMPERATURE) reason =                      &
     &    'the absolute temperature is not positive. Give ' //          &
     &    'the part an initial temperature, on the scale ' //           &
     &    'that the card states'
        if (status == STATUS_CONSTANTS) reason =                        &
     &    'a constant is out of bounds. The head of the ' //            &
     &    'source file lists the bounds'
        if (status == STATUS_RATE) reason =                             &
     &    'a rate is negative or undefined at this ' //                 &
     &    'temperature, these fields or this stress. ' //               &
     &    'Correct its formula or its constants, and check ' //         &
     &    'the fields'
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
        if (status == STATUS_COLD) reason =                             &
     &    'the temperature is below 150 K, so the deck may ' //         &
     &    'be in degrees Celsius while the material takes ' //          &
     &    'it for kelvin. State absolute_zero in the ' //               &
     &    'material and build again: -273.15 for degrees ' //           &
     &    'Celsius, or 0 for cryogenic work'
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
      recursive subroutine umatgen_plane_stress(props, f0, f1, dt,      &
     &  temp_fields0, temp_fields1, old_state, state, stress, tangent,  &
     &  energy, dissipation, dt_ratio, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1, STATE_COUNT = 22,   &
     &    N1_NEWEST = 10, N2_NEWEST = 21
        real(8), parameter :: LAST_STEP = 3e-5_8
        integer(4) :: status
        real(8) :: props(*), f0(3,3), f1(3,3), dt, temp_fields0(1),     &
     &    temp_fields1(1), old_state(*), state(STATE_COUNT), stress(6), &
     &    tangent(6,6), energy, dissipation, dt_ratio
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
        state(N1_NEWEST) = 0
        state(N2_NEWEST) = 0
        unused = f0
        call umatgen_thickness(props, unused, f0, 0.0_8, temp_fields0,  &
     &    temp_fields0, state, sigma33, bend, status)
        if (status /= 0) return
        state(N1_NEWEST) = old_state(N1_NEWEST)
        state(N2_NEWEST) = old_state(N2_NEWEST)
! The old tangent tells how the thickness follows the area: as its power
! -thinning, for which a quotient stands in.
        thinning = 1
        if (sigma33(2) > 0) thinning = max(0.0_8,                       &
     &    min(sigma33(3)/sigma33(2), 1.0_8))
        f1(3,3) = f0(3,3)*area0*(2*area1 + thinning*(area0 -            &
     &    area1))/(area1*(2*area0 - thinning*(area0 - area1)))
        call umatgen_thickness(props, f0, f1, dt, temp_fields0,         &
     &    temp_fields1, old_state, sigma33, bend, status)
        if (status /= 0) return
        call umatgen1_point(props, f0, f1, dt, temp_fields0(1),         &
     &    temp_fields1(1), state, stress, tangent, energy, dissipation, &
     &    dt_ratio, status)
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
      recursive subroutine umatgen_thickness(props, f0, f1, dt,         &
     &  temp_fields0, temp_fields1, state, sigma33, bend, status)
        implicit none
        integer(4), parameter :: STATUS_NOT_FINITE = 2
        real(8), parameter :: SIXTH = 0.16666666666666666_8,            &
     &    LAST_STEP = 3e-5_8
        integer(4) :: status
        real(8) :: props(*), f0(3,3), f1(3,3), dt, temp_fields0(1),     &
     &    temp_fields1(1), state(*), sigma33(3), bend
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
          call umatgen1_thickness(props, f0, f1, dt, temp_fields0(1),   &
     &      temp_fields1(1), state, sigma33, status)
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

! Add one panel to the `sums` of umatgen1_weights, by a rule of n = 3 or
! 7 nodes. It runs back from the share `age` of the step before its end.
! `alive` is the integrand g exp(-K).
      recursive subroutine umatgen1_panel(n, node, weight, running,     &
     &  columns, y, dt, age, width, sums, alive)
        implicit none
        real(8), parameter :: SERIES_LIMIT = 0.125_8
        real(8), parameter :: LARGEST_EXPONENT = 600.0_8
        integer(4), intent(in) :: n, columns
        real(8), intent(in) :: node(n), weight(n), running(n,n),        &
     &    y(2,2,n), dt, age, width
        real(8), intent(inout) :: sums(3,2), alive(n)
        real(8) :: survival(7), broken(7), born, added(3), x
        integer(4) :: column, i
        do column = 1, columns
          do i = 1, n
! The integral of k up to the node. Written out, since a loop of unknown
! length is slow.
            x = running(1,i)*y(1,column,1) + running(2,i)*y(1,column,2) &
     &        + running(3,i)*y(1,column,3)
            if (n == 7) x = x + (running(4,i)*y(1,column,4) + running(5,&
     &        i)*y(1,column,5) + running(6,i)*y(1,column,6) + running(7,&
     &        i)*y(1,column,7))
            broken(i) = dt*(sums(1,column) + width*x)
          end do
          added = 0
          do i = 1, n
            if (column == 1) then
              x = max(broken(i), dt*sums(1,1))
              if (x < SERIES_LIMIT) then
                survival(i) = 1 + x*x*(1.0_8/2 + x*x*(1.0_8/24 + x*x*   &
     &            (1.0_8/720 + x*x*(1.0_8/40320)))) - x*(1 + x*x*       &
     &            (1.0_8/6 + x*x*(1.0_8/120 + x*x*(1.0_8/5040))))
              else
                survival(i) = exp(-min(x, LARGEST_EXPONENT))
              end if
              alive(i) = y(2,1,i)*survival(i)
              born = alive(i)
            else
              born = y(2,column,i)*survival(i) - alive(i)*broken(i)
            end if
            added(1) = added(1) + weight(i)*y(1,column,i)
            added(2) = added(2) + weight(i)*born
            added(3) = added(3) + weight(i)*born*(age + width*node(i))
          end do
          sums(:,column) = sums(:,column) + width*added
        end do
      end subroutine umatgen1_panel

! The means over a step of k, of g exp(-K) and of g exp(-K) (1 - s),
! where K is the integral of k dt from s to the end. f gives k and g at
! s = given(1), and then their derivatives; given(2) is dt, and given(3)
! is 1 if the rates may have a kink. Three points do for a short, gentle
! ramp. Else panels of Lobatto's seven-point rule run back from the end,
! each as wide as its highest Legendre coefficients allow.
      recursive subroutine umatgen1_weights(f, values, count, props,    &
     &  given, means, status)
        implicit none
        integer(4), parameter :: STATUS_NOT_FINITE = 2
        real(8), parameter :: GENTLE_RAMP = 0.02_8
        real(8), parameter :: STRAIGHT_RAMP = 0.0001_8
        real(8), parameter :: TOLERANCE = 1e-07_8
        real(8), parameter :: PANEL_LIFETIMES = 2.5_8
        integer(4), parameter :: DEEPEST_DECAY = 40
        integer(4), parameter :: MOST_PANELS = 5000
        integer(4), parameter :: STEEP_RISE = 10
        real(8), parameter :: FIRST_SPAN = 1.4_8
        real(8), parameter :: STEEPEST_RISE = 1e-09_8
        real(8), parameter :: KINKED_RAMP = 1000.0_8
        real(8), parameter :: NARROWEST_PANEL = 1e-12_8
        real(8), parameter :: LITTLE = 1e-30_8
        real(8), parameter :: LEAST_ERROR = 1e-200_8
        real(8), parameter :: LEAST_MEAN = 1e-300_8
        external :: f
        integer(4), intent(in) :: values, count
        real(8), intent(in) :: props(*)
        real(8), intent(inout) :: given(*), means(count)
        integer(4), intent(out) :: status
        real(8), parameter :: node3(3) = [0.0_8, 0.5_8, 1.0_8]
        real(8), parameter :: weight3(3) = [0.16666666666666666_8,      &
     &    0.6666666666666666_8, 0.16666666666666666_8]
        real(8), parameter :: running3(9) = [0.0_8, 0.0_8, 0.0_8,       &
     &    0.20833333333333334_8, 0.3333333333333333_8,                  &
     &    -0.041666666666666664_8, 0.16666666666666666_8,               &
     &    0.6666666666666666_8, 0.16666666666666666_8]
        real(8), parameter :: node7(7) = [0.0_8, 0.08488805186071653_8, &
     &    0.2655756032646429_8, 0.5_8, 0.7344243967353571_8,            &
     &    0.9151119481392834_8, 1.0_8]
        real(8), parameter :: weight7(7) = [0.023809523809523808_8,     &
     &    0.13841302368078298_8, 0.2158726906049313_8,                  &
     &    0.2438095238095238_8, 0.2158726906049313_8,                   &
     &    0.13841302368078298_8, 0.023809523809523808_8]
        real(8), parameter :: running7(49) = [0.0_8, 0.0_8, 0.0_8,      &
     &    0.0_8, 0.0_8, 0.0_8, 0.0_8, 0.03284626432829265_8,            &
     &    0.05932289402755141_8, -0.010768594451189268_8,               &
     &    0.005597591780569777_8, -0.0034889299708074626_8,             &
     &    0.0022170965889145395_8, -0.0008382704426151044_8,            &
     &    0.018002223201815166_8, 0.15770113064168903_8,                &
     &    0.10235481204686192_8, -0.018478259273459044_8,               &
     &    0.009577580100741405_8, -0.005681864566224377_8,              &
     &    0.002099981113218786_8, 0.027529761904761904_8,               &
     &    0.12778825555983747_8, 0.23748565272164546_8,                 &
     &    0.1219047619047619_8, -0.02161296211671413_8,                 &
     &    0.010624768120945505_8, -0.003720238095238095_8,              &
     &    0.021709542696305022_8, 0.14409488824700736_8,                &
     &    0.20629511050418992_8, 0.26228778308298284_8,                 &
     &    0.1135178785580694_8, -0.01928810696090607_8,                 &
     &    0.0058073006077086434_8, 0.024647794252138915_8,              &
     &    0.13619592709186842_8, 0.21936162057573877_8,                 &
     &    0.23821193202895402_8, 0.22664128505612058_8,                 &
     &    0.07909012965323158_8, -0.009036740518768838_8,               &
     &    0.023809523809523808_8, 0.13841302368078298_8,                &
     &    0.2158726906049313_8, 0.2438095238095238_8,                   &
     &    0.2158726906049313_8, 0.13841302368078298_8,                  &
     &    0.023809523809523808_8]
        real(8), parameter :: fifth(7) = [-0.2619047619047619_8,        &
     &    0.5242660651521481_8, -0.36974277380392945_8, 0.0_8,          &
     &    0.36974277380392945_8, -0.5242660651521481_8,                 &
     &    0.2619047619047619_8]
        real(8), parameter :: sixth(7) = [0.14285714285714285_8,        &
     &    -0.34444119176359883_8, 0.4301554774778845_8,                 &
     &    -0.45714285714285713_8, 0.4301554774778845_8,                 &
     &    -0.34444119176359883_8, 0.14285714285714285_8]
        real(8) :: y(4,7), sums(6), v(7,2), whole(2), dt, age, width,   &
     &    next_width, depth, mean, tail, error
        integer(4) :: panel, i, k
        dt = given(2)
        means = 0
        sums = 0
        do i = 1, 3
          given(1) = 1 - node3(i)
          call f(props, given, y(1,i), status)
          if (status /= 0) return
        end do
        if (dt*y(1,2) <= GENTLE_RAMP .and. all(abs(y(1:2,1) - y(1:2,3)) &
     &    <= GENTLE_RAMP*y(1:2,2)) .and. all((1 + KINKED_RAMP*given(3))*&
     &    abs(y(1:2,1) + y(1:2,3) - 2*y(1:2,2)) <= STRAIGHT_RAMP*y(1:2, &
     &    2))) then
          call umatgen1_panel(3_4, node3, weight3, running3,            &
     &      count/values, y, dt, 0.0_8, 1.0_8, sums, v(1,2))
          means = sums(1:count)
          return
        end if
        y(:,4) = y(:,2)
        y(:,7) = y(:,3)
        whole = 0
        age = 0
! If k rises steeply to the end, a panel over the whole step would be
! tried in vain.
        next_width = 1
        if (y(1,1) > STEEP_RISE*y(1,2) .and. y(1,2) > STEEPEST_RISE*y(1,&
     &    1)) next_width = FIRST_SPAN/log(y(1,1)/y(1,2))
        do panel = 1, MOST_PANELS
! While some chains survive, a panel spans few lifetimes.
          depth = dt*means(1)
          width = min(next_width, 1 - age)
          if (depth < DEEPEST_DECAY) width = min(width, (PANEL_LIFETIMES&
     &      + depth/2)/(dt*y(1,1) + LITTLE))
          do i = 2, 7
            if (width >= 1 .and. mod(i, 3) == 1) cycle
            given(1) = max(1 - (age + width*node7(i)), 0.0_8)
            call f(props, given, y(1,i), status)
            if (status /= 0) return
          end do
          sums(1:count) = means
          call umatgen1_panel(7_4, node7, weight7, running7,            &
     &      count/values, y, dt, age, width, sums, v(1,2))
          v(:,1) = y(1,:)
          error = LITTLE
          do k = 1, 2
            mean = dot_product(weight7, v(:,k)) + LEAST_MEAN
            tail = max(abs(dot_product(sixth, v(:,k))),                 &
     &        abs(dot_product(fifth, v(:,k)))/10)
            whole(k) = max(whole(k), sums(k))
            error = max(error, width*tail*(tail/mean + 10*              &
     &        given(3))/(TOLERANCE*min(whole(k), means(k) + 1/(dt +     &
     &        LITTLE)) + LEAST_ERROR))
          end do
          if (error <= 1 .or. width <= NARROWEST_PANEL*age) then
            means = sums(1:count)
            if (width >= 1 - age) return
            age = age + width
            y(:,1) = y(:,7)
            next_width = max(next_width, width*min(0.9_8*error**        &
     &        (-1/13.0_8), 4.0_8))
          else
            next_width = width*max(0.8_8*error**(-1/13.0_8), 0.1_8)
          end if
        end do
        status = STATUS_NOT_FINITE
      end subroutine umatgen1_weights

! The rates of N1 at the share s of the step.
!   props: the constants
!   given: s, dt, kinked, T_start, T_end
!   results: k, g
      recursive subroutine umatgen1_rates_N1(props, given, results,     &
     &  status)
        implicit none
        integer(4), parameter :: STATUS_RATE = 5
        real(8), intent(in) :: props(*), given(5)
        real(8), intent(inout) :: results(2)
        integer(4), intent(out) :: status
        real(8) :: s, T_start, T_end, rate_A_N1, rate_Ea_N1, T, k
        status = 0
! What is given
        s = given(1)
        T_start = given(4)
        T_end = given(5)
! The constants. N1 is network 1
        rate_A_N1 = props(3)
        rate_Ea_N1 = props(4)
! Chains break at the rate k and form at the rate g
        T = T_start*(1 - s) + s*T_end
        k = rate_A_N1*exp(-500.0_8/4157*(rate_Ea_N1*(1/T)))
        if (.not. (k >= 0)) then
          status = STATUS_RATE
          return
        end if
        results(1:2) = k
      end subroutine umatgen1_rates_N1

! The rates of N2 at the share s of the step.
!   props: the constants
!   given: s, dt, kinked, T_start, T_end
!   results: k, g
      recursive subroutine umatgen1_rates_N2(props, given, results,     &
     &  status)
        implicit none
        integer(4), parameter :: STATUS_RATE = 5
        real(8), intent(in) :: props(*), given(5)
        real(8), intent(inout) :: results(2)
        integer(4), intent(out) :: status
        real(8) :: s, T_start, T_end, rate_A_N2, rate_Ea_N2, T, k
        status = 0
! What is given
        s = given(1)
        T_start = given(4)
        T_end = given(5)
! The constants. N1 is network 1
        rate_A_N2 = props(7)
        rate_Ea_N2 = props(8)
! Chains break at the rate k and form at the rate g
        T = T_start*(1 - s) + s*T_end
        k = rate_A_N2*exp(-500.0_8/4157*(rate_Ea_N2*(1/T)))
        if (.not. (k >= 0)) then
          status = STATUS_RATE
          return
        end if
        results(1:2) = k
      end subroutine umatgen1_rates_N2

! One step of one point. If the status is not 0, stress and state are
! untouched.
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   t0: temperature at the start, on the deck's scale
!   t1: temperature at the end
!   state: the state variables
!   stress: Cauchy stress
!   tangent: Jaumann rate of Kirchhoff stress over J, by strain
!   energy: stored energy per original volume
!   dissipation: the step's dissipation per original volume
!   dt_ratio: with the tangent, the factor by which the step could grow
      recursive subroutine umatgen1_point(props, f0, f1, dt, t0, t1,    &
     &  state, stress, tangent, energy, dissipation, dt_ratio, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_TEMPERATURE = 3,                &
     &    STATUS_CONSTANTS = 4, STATUS_RATE = 5, STATUS_TIME = 6,       &
     &    STATUS_COLD = 21, N1_NEWEST = 10, N1_ENERGY = 11,             &
     &    N2_NEWEST = 21, N2_ENERGY = 22
        real(8), parameter :: THIRD = 0.3333333333333333_8,             &
     &    SIXTH = 0.16666666666666666_8, NEAR_ZERO = 1e-100_8,          &
     &    NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: props(8), f0(3,3), f1(3,3), dt, t0, t1
        real(8), intent(inout) :: state(22), stress(6), tangent(6,6),   &
     &    energy, dissipation, dt_ratio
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
        real(8) :: mu_N1, lam_N1, rate_A_N1, rate_Ea_N1, mu_N2, lam_N2
        real(8) :: rate_A_N2, rate_Ea_N2, T_start, T_end, inverse_T_end
        real(8) :: steady_k_N1, steady_k_N2, unramped, from_rates_N1(3)
        real(8) :: k_N1, alive_N1, aged_N1, from_rates_N2(3), k_N2
        real(8) :: alive_N2, aged_N2, cof_11, cof_12, cof_13, J, cof0_11
        real(8) :: cof0_12, cof0_13, J0, tanh_half_lnJ, v1, v2, lnJ
        real(8) :: J_m1, tanh_half_lnJ0, v3, v4, lnJ0, J0_m1
        real(8) :: function2_N1, function3_N1, function2_N2
        real(8) :: function3_N2, x_N1, v5, v6, late_N1, m_N1, v7, e_N1
        real(8) :: v8, m_N1_v2, early_N1, w0_N1, w1_N1, x_N2, v9, v10
        real(8) :: late_N2, m_N2, v11, e_N2, v12, m_N2_v2, early_N2
        real(8) :: w0_N2, w1_N2, cof0_21, cof0_22, cof0_23, cof0_31
        real(8) :: cof0_32, cof0_33, C_11, C_22, C_33, C_12, C_13, C_23
        real(8) :: twice_C_12, twice_C_13, twice_C_23, born_N1
        real(8) :: born_H1_N1, adjC0(6), H1_N1(6), born_H2_N1, H2_N1
        real(8) :: born_H3_N1, H3_N1, born_REST_N1, REST_N1, born_N2
        real(8) :: born_H1_N2, H1_N2(6), born_H2_N2, H2_N2, born_H3_N2
        real(8) :: H3_N2, born_REST_N2, REST_N2, c_H1_N1, c_H1_N2
        real(8) :: H1_N1_sum(6), H1C_N1_sum, value_H1_N2, BG_11, BG_12
        real(8) :: BG_13, BG_21, BG_22, BG_23, BG_31, BG_32, BG_33
        real(8) :: BGB_11, BGB_22, BGB_33, BGB_12, BGB_13, BGB_23
        real(8) :: two_over_J, Sfactor_H1_N1_sum, BSB_11, BSB_22, BSB_33
        real(8) :: BSB_12, BSB_13, BSB_23, dfunction2_N1_dlnJ
        real(8) :: dfunction2_N2_dlnJ, mean, sigma_11, sigma_22
        real(8) :: sigma_33, energy_N1, energy_N2
        real(8) :: dissipated_fraction_N1, dissipated_fraction_N2, C0_33
        real(8) :: change_C_33, C0_11, change_C_11, C0_22, change_C_22
        real(8) :: C0_23, change_C_23, C0_12, change_C_12, C0_13
        real(8) :: change_C_13, v13, trace_step, v14, v15, I2_step
        real(8) :: shear_step, v16, v17, drift_N1, lag_N1, error_N1, v18
        real(8) :: v19, drift_N2, lag_N2, error_N2, v20, v21, dilatation
        real(8) :: bulk_N1, bulk_N2, step_bulk, step_shear, stress_size
        real(8) :: v22, error, Dshape_11_11, Dshape_22_22, Dshape_33_33
        real(8) :: half_bulk, passed(5)
        external :: umatgen1_rates_N1
        external :: umatgen1_rates_N2
        status = 0
! The constants. N1 is network 1
        mu_N1 = props(1)
        lam_N1 = props(2)
        rate_A_N1 = props(3)
        rate_Ea_N1 = props(4)
        mu_N2 = props(5)
        lam_N2 = props(6)
        rate_A_N2 = props(7)
        rate_Ea_N2 = props(8)
        if (.not. (mu_N1 > 0 .and. rate_A_N1 >= 0 .and. rate_Ea_N1 >= 0 &
     &    .and. mu_N2 > 0 .and. rate_A_N2 >= 0 .and. rate_Ea_N2 >= 0))  &
     &    then
          status = STATUS_CONSTANTS
          return
        end if
! The absolute temperature, and the fields
        T_start = t0
        T_end = t1
        if (.not. (T_start > 0)) then
          status = STATUS_TEMPERATURE
          return
        end if
        if (.not. (T_start >= 150)) then
          status = STATUS_COLD
          return
        end if
        if (.not. (T_end > 0)) then
          status = STATUS_TEMPERATURE
          return
        end if
        if (.not. (T_end >= 150)) then
          status = STATUS_COLD
          return
        end if
! Time runs forwards
        if (.not. (dt >= 0)) then
          status = STATUS_TIME
          return
        end if
! Rates: chains break at k and form at g. Where they vary within the
! step, k is the mean, alive that of g exp(-K) and aged that of g
! exp(-K) (1 - s), with K the integral of k dt from the share s of the
! step to its end
        inverse_T_end = 1/T_end
        steady_k_N1 = rate_A_N1*exp(-500.0_8/4157*(rate_Ea_N1*          &
     &    inverse_T_end))
        steady_k_N2 = rate_A_N2*exp(-500.0_8/4157*(rate_Ea_N2*          &
     &    inverse_T_end))
        unramped = 1e-300_8 - abs(T_end - T_start)
        if (unramped < 0) then
          passed(1:5) = [0.0_8, dt, 0.0_8, T_start, T_end]
          call umatgen1_weights(umatgen1_rates_N1, 3_4, 3_4, props,     &
     &      passed, from_rates_N1, status)
          if (status /= 0) return
          k_N1 = from_rates_N1(1)
          alive_N1 = from_rates_N1(2)
          aged_N1 = from_rates_N1(3)
        else
          k_N1 = steady_k_N1
          alive_N1 = 0
          aged_N1 = 0
        end if
        if (.not. (k_N1 >= 0)) then
          status = STATUS_RATE
          return
        end if
        if (unramped < 0) then
          passed(1:5) = [0.0_8, dt, 0.0_8, T_start, T_end]
          call umatgen1_weights(umatgen1_rates_N2, 3_4, 3_4, props,     &
     &      passed, from_rates_N2, status)
          if (status /= 0) return
          k_N2 = from_rates_N2(1)
          alive_N2 = from_rates_N2(2)
          aged_N2 = from_rates_N2(3)
        else
          k_N2 = steady_k_N2
          alive_N2 = 0
          aged_N2 = 0
        end if
        if (.not. (k_N2 >= 0)) then
          status = STATUS_RATE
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
        function2_N1 = 0.5_8*lam_N1*(lnJ*lnJ) - (1.5_8*mu_N1 + mu_N1*   &
     &    lnJ)
        function3_N1 = mu_N1 - lam_N1*lnJ
        function2_N2 = 0.5_8*lam_N2*(lnJ*lnJ) - (1.5_8*mu_N2 + mu_N2*   &
     &    lnJ)
        function3_N2 = mu_N2 - lam_N2*lnJ
! Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series. Where the rates vary, w0 and w1 are integrals
        x_N1 = dt*k_N1
        if (x_N1 < SMALL_X) then
          v5 = x_N1*x_N1*(x_N1*x_N1)
          v6 = 0.5_8 - SIXTH*x_N1 + (1.0_8/24 - 1.0_8/120*x_N1)*(x_N1*  &
     &      x_N1) + (1.0_8/720 - 1.0_8/5040*x_N1 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N1)*(x_N1*x_N1))*v5
          late_N1 = v6 + 1.0_8/3628800*(v5*v5)
          m_N1 = 1 - x_N1*late_N1
          e_N1 = 1 - x_N1*m_N1
          early_N1 = m_N1 - late_N1
        else
          v7 = merge(x_N1, LARGEST_X, x_N1 < LARGEST_X)
          e_N1 = exp(-v7)
          v8 = 1/(NEAR_ZERO + x_N1)
          m_N1_v2 = v8*(1 - e_N1)
          early_N1 = v8*(m_N1_v2 - e_N1)
          late_N1 = v8*(1 - m_N1_v2)
        end if
        if (unramped < 0) then
          w0_N1 = dt*aged_N1
          w1_N1 = dt*alive_N1 - dt*aged_N1
        else
          w0_N1 = dt*steady_k_N1*early_N1
          w1_N1 = dt*steady_k_N1*late_N1
        end if
! Weights of N2: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series. Where the rates vary, w0 and w1 are integrals
        x_N2 = dt*k_N2
        if (x_N2 < SMALL_X) then
          v9 = x_N2*x_N2*(x_N2*x_N2)
          v10 = 0.5_8 - SIXTH*x_N2 + (1.0_8/24 - 1.0_8/120*x_N2)*(x_N2* &
     &      x_N2) + (1.0_8/720 - 1.0_8/5040*x_N2 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N2)*(x_N2*x_N2))*v9
          late_N2 = v10 + 1.0_8/3628800*(v9*v9)
          m_N2 = 1 - x_N2*late_N2
          e_N2 = 1 - x_N2*m_N2
          early_N2 = m_N2 - late_N2
        else
          v11 = merge(x_N2, LARGEST_X, x_N2 < LARGEST_X)
          e_N2 = exp(-v11)
          v12 = 1/(NEAR_ZERO + x_N2)
          m_N2_v2 = v12*(1 - e_N2)
          early_N2 = v12*(m_N2_v2 - e_N2)
          late_N2 = v12*(1 - m_N2_v2)
        end if
        if (unramped < 0) then
          w0_N2 = dt*aged_N2
          w1_N2 = dt*alive_N2 - dt*aged_N2
        else
          w0_N2 = dt*steady_k_N2*early_N2
          w1_N2 = dt*steady_k_N2*late_N2
        end if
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
        H2_N1 = born_H2_N1 + e_N1*(1 + state(7))
        born_H3_N1 = J0*lnJ0*born_N1
        H3_N1 = born_H3_N1 + e_N1*state(8)
        born_REST_N1 = 0.5_8*lam_N1*(lnJ0*(J0*lnJ0))*born_N1
        REST_N1 = born_REST_N1 + e_N1*state(9)
! History of N2: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N2 = w0_N2 + state(N2_NEWEST)*e_N2
        born_H1_N2 = J0_m1*born_N2
!GCC$ unroll 3
        do p = 1, 6
          H1_N2(p) = e_N2*(unit_H1_N1(p) + state(p+11)) + adjC0(p)*     &
     &      born_H1_N2
        end do
        born_H2_N2 = J0*born_N2
        H2_N2 = born_H2_N2 + e_N2*(1 + state(18))
        born_H3_N2 = J0*lnJ0*born_N2
        H3_N2 = born_H3_N2 + e_N2*state(19)
        born_REST_N2 = lnJ0*(J0*lnJ0)*(0.5_8*lam_N2)*born_N2
        REST_N2 = born_REST_N2 + e_N2*state(20)
! Contractions: the energy of a term is its coefficient c, times a
! function of J, times H contracted with a power of C on each pair of
! indices. HC is H : C, HCC is HC : C, and so on; those with one or two
! pairs left give the first and second derivatives
        c_H1_N1 = 0.5_8*mu_N1
        c_H1_N2 = 0.5_8*mu_N2
!GCC$ unroll 3
        do p = 1, 6
          H1_N1_sum(p) = H1_N1(p)*c_H1_N1 + H1_N2(p)*c_H1_N2
        end do
        H1C_N1_sum = H1_N1_sum(5)*twice_C_13 + H1_N1_sum(6)*twice_C_23 +&
     &    (H1_N1_sum(1)*C_11 + H1_N1_sum(2)*C_22 + (H1_N1_sum(3)*C_33 + &
     &    H1_N1_sum(4)*twice_C_12))
        value_H1_N2 = c_H1_N2*(H1_N2(5)*twice_C_13 + H1_N2(6)*twice_C_23&
     &    + (H1_N2(1)*C_11 + H1_N2(2)*C_22 + (H1_N2(3)*C_33 + H1_N2(4)* &
     &    twice_C_12)))
! Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J
! dW/dC and B = F. mean = 1/J dW/dL, with L = ln J
        BG_11 = f1(1,3)*H1_N1_sum(5) + (f1(1,1)*H1_N1_sum(1) + f1(1,2)* &
     &    H1_N1_sum(4))
        BG_12 = f1(1,3)*H1_N1_sum(6) + (f1(1,1)*H1_N1_sum(4) + f1(1,2)* &
     &    H1_N1_sum(2))
        BG_13 = f1(1,3)*H1_N1_sum(3) + (f1(1,1)*H1_N1_sum(5) + f1(1,2)* &
     &    H1_N1_sum(6))
        BG_21 = f1(2,3)*H1_N1_sum(5) + (f1(2,1)*H1_N1_sum(1) + f1(2,2)* &
     &    H1_N1_sum(4))
        BG_22 = f1(2,3)*H1_N1_sum(6) + (f1(2,1)*H1_N1_sum(4) + f1(2,2)* &
     &    H1_N1_sum(2))
        BG_23 = f1(2,3)*H1_N1_sum(3) + (f1(2,1)*H1_N1_sum(5) + f1(2,2)* &
     &    H1_N1_sum(6))
        BG_31 = f1(3,3)*H1_N1_sum(5) + (f1(3,1)*H1_N1_sum(1) + f1(3,2)* &
     &    H1_N1_sum(4))
        BG_32 = f1(3,3)*H1_N1_sum(6) + (f1(3,1)*H1_N1_sum(4) + f1(3,2)* &
     &    H1_N1_sum(2))
        BG_33 = f1(3,3)*H1_N1_sum(3) + (f1(3,1)*H1_N1_sum(5) + f1(3,2)* &
     &    H1_N1_sum(6))
        BGB_11 = f1(1,3)*BG_13 + (f1(1,1)*BG_11 + f1(1,2)*BG_12)
        BGB_22 = f1(2,3)*BG_23 + (f1(2,1)*BG_21 + f1(2,2)*BG_22)
        BGB_33 = f1(3,3)*BG_33 + (f1(3,1)*BG_31 + f1(3,2)*BG_32)
        BGB_12 = f1(2,3)*BG_13 + (f1(2,1)*BG_11 + f1(2,2)*BG_12)
        BGB_13 = f1(3,3)*BG_13 + (f1(3,1)*BG_11 + f1(3,2)*BG_12)
        BGB_23 = f1(3,3)*BG_23 + (f1(3,1)*BG_21 + f1(3,2)*BG_22)
        two_over_J = 2*J_m1
        Sfactor_H1_N1_sum = two_over_J
        BSB_11 = Sfactor_H1_N1_sum*BGB_11
        BSB_22 = Sfactor_H1_N1_sum*BGB_22
        BSB_33 = Sfactor_H1_N1_sum*BGB_33
        BSB_12 = Sfactor_H1_N1_sum*BGB_12
        BSB_13 = Sfactor_H1_N1_sum*BGB_13
        BSB_23 = Sfactor_H1_N1_sum*BGB_23
        dfunction2_N1_dlnJ = 0.5_8*lam_N1*(2*lnJ) - mu_N1
        dfunction2_N2_dlnJ = 0.5_8*lam_N2*(2*lnJ) - mu_N2
        mean = J_m1*(H2_N1*dfunction2_N1_dlnJ - lam_N1*H3_N1 + (H2_N2*  &
     &    dfunction2_N2_dlnJ - lam_N2*H3_N2))
        sigma_11 = BSB_11 + mean
        sigma_22 = BSB_22 + mean
        sigma_33 = BSB_33 + mean
! Energy and dissipation: a branch loses the fraction tanh(x/2) of the
! sum of its energies at both ends
        energy_N1 = H1C_N1_sum - value_H1_N2 + H2_N1*function2_N1 +     &
     &    (REST_N1 + H3_N1*function3_N1)
        energy_N2 = value_H1_N2 + H2_N2*function2_N2 + (REST_N2 + H3_N2*&
     &    function3_N2)
        energy = energy_N1 + energy_N2
        dissipated_fraction_N1 = x_N1*(early_N1 + late_N1)*(1/(1 +      &
     &    e_N1))
        dissipated_fraction_N2 = x_N2*(early_N2 + late_N2)*(1/(1 +      &
     &    e_N2))
        dissipation = dissipated_fraction_N1*(energy_N1 +               &
     &    state(N1_ENERGY)) + dissipated_fraction_N2*(energy_N2 +       &
     &    state(N2_ENERGY))
! A sum is finite only if each of its terms is
        if (.not. (abs(w1_N1 + w1_N2 + (sigma_11 + sigma_22 + (BSB_12 + &
     &    sigma_33) + (BSB_13 + BSB_23 + (energy + dissipation)))) <    &
     &    NEAR_OVERFLOW)) then
          status = STATUS_NOT_FINITE
          return
        end if
! Accuracy: the error of the stress, from the strain of the step and
! from the change of the rates within it, over the stress. From that,
! the factor by which the step could grow
        if (SHORT_STEP < x_N1 + w1_N1 + (x_N2 + w1_N2)) then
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
          v13 = 1/(J0*J0)
          trace_step = (adjC0(3)*change_C_33 + (adjC0(1)*change_C_11 +  &
     &      adjC0(2)*change_C_22) + 2*(adjC0(6)*change_C_23 + (adjC0(4)*&
     &      change_C_12 + adjC0(5)*change_C_13)))*v13
          v14 = C0_33*(change_C_11*change_C_22 - change_C_12*           &
     &      change_C_12) + (C0_11*(change_C_22*change_C_33 -            &
     &      change_C_23*change_C_23) + C0_22*(change_C_11*change_C_33 - &
     &      change_C_13*change_C_13))
          v15 = C0_23*(change_C_12*change_C_13 - change_C_11*           &
     &      change_C_23) + (C0_12*(change_C_13*change_C_23 -            &
     &      change_C_33*change_C_12) + C0_13*(change_C_12*change_C_23 - &
     &      change_C_22*change_C_13))
          I2_step = v13*(v14 + 2*v15)
          shear_step = sqrt(abs(SIXTH*(trace_step*trace_step) - 0.5_8*  &
     &      I2_step))
          v16 = w0_N1*(SIXTH + 5.0_8/6*dissipated_fraction_N1)
          v17 = abs(abs(x_N1) - abs(dt*steady_k_N1))*(1/((1 +           &
     &      abs(x_N1))*(1 + abs(dt*steady_k_N1))))
          drift_N1 = v17*(SIXTH + 5.0_8/6*dissipated_fraction_N1)
          lag_N1 = shear_step*v16 + shear_step*drift_N1
          error_N1 = lag_N1*(2*abs(mu_N1))
          v18 = w0_N2*(SIXTH + 5.0_8/6*dissipated_fraction_N2)
          v19 = abs(abs(x_N2) - abs(dt*steady_k_N2))*(1/((1 +           &
     &      abs(x_N2))*(1 + abs(dt*steady_k_N2))))
          drift_N2 = v19*(SIXTH + 5.0_8/6*dissipated_fraction_N2)
          lag_N2 = shear_step*v18 + shear_step*drift_N2
          error_N2 = lag_N2*(2*abs(mu_N2))
          v20 = THIRD*(sigma_33 + (sigma_11 + sigma_22))
          v21 = (sigma_33 - v20)*(sigma_33 - v20) + ((sigma_11 - v20)*  &
     &      (sigma_11 - v20) + (sigma_22 - v20)*(sigma_22 - v20)) + 2*  &
     &      (BSB_23*BSB_23 + (BSB_12*BSB_12 + BSB_13*BSB_13))
          dilatation = abs(J*J0_m1 - 1)
          bulk_N1 = lam_N1 + 2.0_8/3*mu_N1
          bulk_N2 = lam_N2 + 2.0_8/3*mu_N2
          step_bulk = abs(bulk_N1*(e_N1 + w0_N1 + LEAST_SHARE)) +       &
     &      abs(bulk_N2*(LEAST_SHARE + (e_N2 + w0_N2)))
          step_shear = abs(mu_N1*(e_N1 + w0_N1 + LEAST_SHARE)) +        &
     &      abs(mu_N2*(LEAST_SHARE + (e_N2 + w0_N2)))
          stress_size = NEAR_ZERO + (sqrt(v21) + dilatation*step_bulk + &
     &      step_shear*(2*LEAST_STRAIN))
          v22 = (abs(bulk_N1)*(dilatation*v16 + dilatation*drift_N1) +  &
     &      abs(bulk_N2)*(dilatation*v18 + dilatation*drift_N2))*       &
     &      (1/(stress_size + THIRD*abs(sigma_33 + (sigma_11 +          &
     &      sigma_22))))
          error = (error_N1 + error_N2)*(1/stress_size) + v22
          dt_ratio = GROSS_ERROR*(1/(error + 1/LARGEST_RATIO*           &
     &      GROSS_ERROR))
        else
          dt_ratio = LARGEST_RATIO
        end if
! Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I +
! I s) of s = B S B^T
        Dshape_11_11 = 2*BSB_11
        Dshape_22_22 = 2*BSB_22
        Dshape_33_33 = 2*BSB_33
        tangent(4,4) = 0.5_8*BSB_11 + 0.5_8*BSB_22
        tangent(5,4) = 0.5_8*BSB_23
        tangent(6,4) = 0.5_8*BSB_13
        tangent(5,5) = 0.5_8*BSB_11 + 0.5_8*BSB_33
        tangent(6,5) = 0.5_8*BSB_12
        tangent(6,6) = 0.5_8*BSB_22 + 0.5_8*BSB_33
! Tangent, with the change of volume: D = Dshape + q I + I q, with q = B
! dS/dL B^T + I/(2 J) d2W/dL2
        half_bulk = (lam_N1*H2_N1 + lam_N2*H2_N2)*(0.5_8*J_m1)
        tangent(1,1) = half_bulk + (Dshape_11_11 + half_bulk)
        tangent(2,1) = half_bulk + half_bulk
        tangent(2,2) = half_bulk + (Dshape_22_22 + half_bulk)
        tangent(3,3) = half_bulk + (Dshape_33_33 + half_bulk)
! The whole tangent
        tangent(3:6,1) = [tangent(2,1), BSB_12, BSB_13, 0.0_8]
        tangent(1,2) = tangent(2,1)
        tangent(3:6,2) = [tangent(2,1), BSB_12, 0.0_8, BSB_23]
        tangent(1:2,3) = tangent(2,1)
        tangent(4:6,3) = [0.0_8, BSB_13, BSB_23]
        tangent(1:3,4) = [BSB_12, BSB_12, 0.0_8]
        tangent(1:4,5) = [BSB_13, 0.0_8, BSB_13, tangent(5,4)]
        tangent(1:5,6) = [0.0_8, BSB_23, BSB_23, tangent(6,4),          &
     &    tangent(6,5)]
! A sum is finite only if each of its terms is
        if (.not. (abs(tangent(5,5) + tangent(6,6) + (tangent(1,1) +    &
     &    tangent(2,2) + (tangent(4,4) + tangent(3,3)))) <              &
     &    NEAR_OVERFLOW)) then
          status = STATUS_NOT_FINITE
          return
        end if
! Results. Nothing below can fail
!GCC$ unroll 3
        do p = 1, 6
          state(p) = H1_N1(p) - unit_H1_N1(p)
        end do
        state(7) = H2_N1 - 1
        state(8) = H3_N1
        state(9) = REST_N1
!GCC$ unroll 3
        do p = 1, 6
          state(p+11) = H1_N2(p) - unit_H1_N1(p)
        end do
        state(18) = H2_N2 - 1
        state(19) = H3_N2
        state(20) = REST_N2
        stress(1) = sigma_11
        stress(2) = sigma_22
        stress(3) = sigma_33
        stress(4) = BSB_12
        stress(5) = BSB_13
        stress(6) = BSB_23
        state(N1_NEWEST) = w1_N1
        state(N1_ENERGY) = energy_N1
        state(N2_NEWEST) = w1_N2
        state(N2_ENERGY) = energy_N2
      end subroutine umatgen1_point

! The rates of N1 at the share s of the step, and their derivatives.
!   props: the constants
!   given: s, dt, kinked, T_start, T_end
!   results: k, g, dk/dT_end, dg/dT_end
      recursive subroutine umatgen1_rates_N1_heat(props, given, results,&
     &  status)
        implicit none
        integer(4), parameter :: STATUS_RATE = 5
        real(8), intent(in) :: props(*), given(5)
        real(8), intent(inout) :: results(4)
        integer(4), intent(out) :: status
        real(8) :: s, T_start, T_end, rate_A_N1, rate_Ea_N1, T, v1, v2
        real(8) :: k, dk_dT_end
        status = 0
! What is given
        s = given(1)
        T_start = given(4)
        T_end = given(5)
! The constants. N1 is network 1
        rate_A_N1 = props(3)
        rate_Ea_N1 = props(4)
! Chains break at the rate k and form at the rate g
        T = T_start*(1 - s) + s*T_end
        v1 = 1/T
        v2 = exp(-500.0_8/4157*(rate_Ea_N1*v1))
        k = rate_A_N1*v2
        if (.not. (k >= 0)) then
          status = STATUS_RATE
          return
        end if
        results(1:2) = k
        dk_dT_end = rate_A_N1*(v2*(500.0_8/4157*(rate_Ea_N1*(s*(v1*     &
     &    v1)))))
        results(3:4) = dk_dT_end
      end subroutine umatgen1_rates_N1_heat

! The rates of N2 at the share s of the step, and their derivatives.
!   props: the constants
!   given: s, dt, kinked, T_start, T_end
!   results: k, g, dk/dT_end, dg/dT_end
      recursive subroutine umatgen1_rates_N2_heat(props, given, results,&
     &  status)
        implicit none
        integer(4), parameter :: STATUS_RATE = 5
        real(8), intent(in) :: props(*), given(5)
        real(8), intent(inout) :: results(4)
        integer(4), intent(out) :: status
        real(8) :: s, T_start, T_end, rate_A_N2, rate_Ea_N2, T, v1, v2
        real(8) :: k, dk_dT_end
        status = 0
! What is given
        s = given(1)
        T_start = given(4)
        T_end = given(5)
! The constants. N1 is network 1
        rate_A_N2 = props(7)
        rate_Ea_N2 = props(8)
! Chains break at the rate k and form at the rate g
        T = T_start*(1 - s) + s*T_end
        v1 = 1/T
        v2 = exp(-500.0_8/4157*(rate_Ea_N2*v1))
        k = rate_A_N2*v2
        if (.not. (k >= 0)) then
          status = STATUS_RATE
          return
        end if
        results(1:2) = k
        dk_dT_end = rate_A_N2*(v2*(500.0_8/4157*(rate_Ea_N2*(s*(v1*     &
     &    v1)))))
        results(3:4) = dk_dT_end
      end subroutine umatgen1_rates_N2_heat

! Derivatives for a coupled analysis. It follows a step that has
! succeeded, and takes the state before it.
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   t0: temperature at the start, on the deck's scale
!   t1: temperature at the end
!   state: the state variables
!   dstress: derivative of the stress by the temperature at the end
!   ddissipation: derivatives of the dissipation by strain, over J, and
!   then by temperature
      recursive subroutine umatgen1_heat(props, f0, f1, dt, t0, t1,     &
     &  state, dstress, ddissipation, status)
        implicit none
        integer(4), parameter :: STATUS_TEMPERATURE = 3,                &
     &    STATUS_RATE = 5, STATUS_COLD = 21, N1_NEWEST = 10,            &
     &    N1_ENERGY = 11, N2_NEWEST = 21, N2_ENERGY = 22
        real(8), parameter :: SIXTH = 0.16666666666666666_8,            &
     &    NEAR_ZERO = 1e-100_8
        real(8), intent(in) :: props(8), f0(3,3), f1(3,3), dt, t0, t1,  &
     &    state(22)
        real(8), intent(inout) :: dstress(6), ddissipation(7)
        integer(4), intent(out) :: status
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
        real(8) :: mu_N1, lam_N1, mu_N2, lam_N2, T_start, T_end
        real(8) :: from_rates_N1_heat(6), from_rates_N2_heat(6), cof_11
        real(8) :: cof_12, cof_13, J, cof0_11, cof0_12, cof0_13, J0, lnJ
        real(8) :: J_m1, lnJ0, J0_m1, function2_N1, function3_N1
        real(8) :: function2_N2, function3_N2, x_N1, v1, v2, v3, v4
        real(8) :: m_N1, v5, v6, v7, m_N1_v2, e_N1, early_N1, late_N1
        real(8) :: w0_N1, x_N2, v8, v9, v10, v11, m_N2, v12, v13, v14
        real(8) :: m_N2_v2, e_N2, early_N2, late_N2, w0_N2, cof0_21
        real(8) :: cof0_22, cof0_23, cof0_31, cof0_32, cof0_33, adjC0_11
        real(8) :: adjC0_22, adjC0_33, adjC0_12, adjC0_13, adjC0_23
        real(8) :: C_11, C_22, C_33, C_12, C_13, C_23, twice_C_12
        real(8) :: twice_C_13, twice_C_23, born_N1, born_H1_N1, H1_N1_11
        real(8) :: H1_N1_22, H1_N1_33, H1_N1_12, H1_N1_13, H1_N1_23
        real(8) :: born_H2_N1, H2_N1, c_A3_N1, born_H3_N1, H3_N1, v15
        real(8) :: born_REST_N1, REST_N1, born_N2, born_H1_N2, H1_N2_11
        real(8) :: H1_N2_22, H1_N2_33, H1_N2_12, H1_N2_13, H1_N2_23
        real(8) :: born_H2_N2, H2_N2, born_H3_N2, H3_N2, v16
        real(8) :: born_REST_N2, REST_N2, O1C_N1, A1C_N1, H1C_N1, O1C_N2
        real(8) :: H1C_N2, c_H1_N1, energy_N1, c_H1_N2, energy_N2
        real(8) :: two_over_J, v17, dissipated_fraction_N1
        real(8) :: Sfactor_H1_N1, v18, dissipated_fraction_N2
        real(8) :: Sfactor_H1_N2, S_11_dissipated, S_22_dissipated
        real(8) :: S_33_dissipated, S_12_dissipated, S_13_dissipated
        real(8) :: S_23_dissipated, BS_11_dissipated, BS_12_dissipated
        real(8) :: BS_13_dissipated, BS_21_dissipated, BS_22_dissipated
        real(8) :: BS_23_dissipated, BS_31_dissipated, BS_32_dissipated
        real(8) :: BS_33_dissipated, BSB_11_dissipated
        real(8) :: BSB_22_dissipated, BSB_33_dissipated
        real(8) :: dfunction2_N1_dlnJ, dfunction2_N2_dlnJ
        real(8) :: mean_dissipated, dx_N2_dT_end, v19, v20
        real(8) :: dlate_N2_dT_end, minus_dm_N2_dT_end, v21
        real(8) :: dm_N2_dT_end, de_N2_dT_end, dearly_N2_dT_end
        real(8) :: dw0_N2_dT_end, dborn_N2_dT_end, dborn_H2_N2_dT_end
        real(8) :: dH2_N2_dT_end, dborn_H3_N2_dT_end, dH3_N2_dT_end
        real(8) :: dx_N1_dT_end, v22, v23, dlate_N1_dT_end
        real(8) :: minus_dm_N1_dT_end, v24, dm_N1_dT_end, de_N1_dT_end
        real(8) :: dearly_N1_dT_end, dw0_N1_dT_end, dborn_N1_dT_end
        real(8) :: dborn_H2_N1_dT_end, dH2_N1_dT_end, dborn_H3_N1_dT_end
        real(8) :: dH3_N1_dT_end, dmean_dT_end, Sfactor_H1_N2_v2
        real(8) :: dborn_H1_N2_dT_end, dH1_N2_22_dT_end
        real(8) :: Sfactor_H1_N1_v2, dborn_H1_N1_dT_end
        real(8) :: dH1_N1_22_dT_end, dS_22_dT_end, dH1_N2_12_dT_end
        real(8) :: dH1_N1_12_dT_end, dS_12_dT_end, dH1_N2_23_dT_end
        real(8) :: dH1_N1_23_dT_end, dS_23_dT_end, dBS_12_dT_end
        real(8) :: dH1_N2_11_dT_end, dH1_N1_11_dT_end, dS_11_dT_end
        real(8) :: dH1_N2_13_dT_end, dH1_N1_13_dT_end, dS_13_dT_end
        real(8) :: dBS_11_dT_end, dH1_N2_33_dT_end, dH1_N1_33_dT_end
        real(8) :: dS_33_dT_end, dBS_13_dT_end, dBSB_11_dT_end
        real(8) :: dBS_22_dT_end, dBS_21_dT_end, dBS_23_dT_end
        real(8) :: dBSB_22_dT_end, dBS_32_dT_end, dBS_31_dT_end
        real(8) :: dBS_33_dT_end, dBSB_33_dT_end
        real(8) :: ddissipated_fraction_N2_dT_end, dborn_REST_N2_dT_end
        real(8) :: dREST_N2_dT_end, dH1C_N2_dT_end, denergy_N2_dT_end
        real(8) :: ddissipated_fraction_N1_dT_end, dborn_REST_N1_dT_end
        real(8) :: dREST_N1_dT_end, dH1C_N1_dT_end, denergy_N1_dT_end
        real(8) :: passed(5)
        external :: umatgen1_rates_N1_heat
        external :: umatgen1_rates_N2_heat
        status = 0
! The constants. N1 is network 1
        mu_N1 = props(1)
        lam_N1 = props(2)
        mu_N2 = props(5)
        lam_N2 = props(6)
! The absolute temperature, and the fields
        T_start = t0
        T_end = t1
        if (.not. (T_start > 0)) then
          status = STATUS_TEMPERATURE
          return
        end if
        if (.not. (T_start >= 150)) then
          status = STATUS_COLD
          return
        end if
        if (.not. (T_end > 0)) then
          status = STATUS_TEMPERATURE
          return
        end if
        if (.not. (T_end >= 150)) then
          status = STATUS_COLD
          return
        end if
! Rates: chains break at k and form at g. Where they vary within the
! step, k is the mean, alive that of g exp(-K) and aged that of g
! exp(-K) (1 - s), with K the integral of k dt from the share s of the
! step to its end
        passed(1:5) = [0.0_8, dt, 0.0_8, T_start, T_end]
        call umatgen1_weights(umatgen1_rates_N1_heat, 3_4, 6_4, props,  &
     &    passed, from_rates_N1_heat, status)
        if (status /= 0) return
        passed(1:5) = [0.0_8, dt, 0.0_8, T_start, T_end]
        call umatgen1_weights(umatgen1_rates_N2_heat, 3_4, 6_4, props,  &
     &    passed, from_rates_N2_heat, status)
        if (status /= 0) return
        if (.not. (from_rates_N1_heat(1) >= 0 .and.                     &
     &    from_rates_N2_heat(1) >= 0)) then
          status = STATUS_RATE
          return
        end if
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
        function2_N1 = 0.5_8*lam_N1*(lnJ*lnJ) - (1.5_8*mu_N1 + mu_N1*   &
     &    lnJ)
        function3_N1 = mu_N1 - lam_N1*lnJ
        function2_N2 = 0.5_8*lam_N2*(lnJ*lnJ) - (1.5_8*mu_N2 + mu_N2*   &
     &    lnJ)
        function3_N2 = mu_N2 - lam_N2*lnJ
! Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series. Where the rates vary, w0 and w1 are integrals
        x_N1 = dt*from_rates_N1_heat(1)
        v1 = merge(x_N1, SMALL_X, x_N1 < SMALL_X)
        v2 = 1.0_8/720 - 1.0_8/5040*v1 + (1.0_8/40320 - 1.0_8/362880*   &
     &    v1)*(v1*v1)
        v3 = v1*v1*(v1*v1)
        v4 = 0.5_8 - SIXTH*v1 + (1.0_8/24 - 1.0_8/120*v1)*(v1*v1) + v2* &
     &    v3 + 1.0_8/3628800*(v3*v3)
        m_N1 = 1 - x_N1*v4
        v5 = merge(x_N1, LARGEST_X, x_N1 < LARGEST_X)
        v6 = exp(-v5)
        v7 = 1/(NEAR_ZERO + x_N1)
        m_N1_v2 = v7*(1 - v6)
        if (x_N1 < SMALL_X) then
          e_N1 = 1 - x_N1*m_N1
          early_N1 = m_N1 - v4
          late_N1 = v4
        else
          e_N1 = v6
          early_N1 = v7*(m_N1_v2 - v6)
          late_N1 = v7*(1 - m_N1_v2)
        end if
        w0_N1 = dt*from_rates_N1_heat(3)
! Weights of N2: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series. Where the rates vary, w0 and w1 are integrals
        x_N2 = dt*from_rates_N2_heat(1)
        v8 = merge(x_N2, SMALL_X, x_N2 < SMALL_X)
        v9 = 1.0_8/720 - 1.0_8/5040*v8 + (1.0_8/40320 - 1.0_8/362880*   &
     &    v8)*(v8*v8)
        v10 = v8*v8*(v8*v8)
        v11 = 0.5_8 - SIXTH*v8 + (1.0_8/24 - 1.0_8/120*v8)*(v8*v8) + v9*&
     &    v10 + 1.0_8/3628800*(v10*v10)
        m_N2 = 1 - x_N2*v11
        v12 = merge(x_N2, LARGEST_X, x_N2 < LARGEST_X)
        v13 = exp(-v12)
        v14 = 1/(NEAR_ZERO + x_N2)
        m_N2_v2 = v14*(1 - v13)
        if (x_N2 < SMALL_X) then
          e_N2 = 1 - x_N2*m_N2
          early_N2 = m_N2 - v11
          late_N2 = v11
        else
          e_N2 = v13
          early_N2 = v14*(m_N2_v2 - v13)
          late_N2 = v14*(1 - m_N2_v2)
        end if
        w0_N2 = dt*from_rates_N2_heat(3)
! The adjugate of C0 = F0^T F0, which is its inverse times J^2, from the
! cofactors
        cof0_21 = f0(1,3)*f0(3,2) - f0(1,2)*f0(3,3)
        cof0_22 = f0(1,1)*f0(3,3) - f0(1,3)*f0(3,1)
        cof0_23 = f0(1,2)*f0(3,1) - f0(1,1)*f0(3,2)
        cof0_31 = f0(1,2)*f0(2,3) - f0(1,3)*f0(2,2)
        cof0_32 = f0(1,3)*f0(2,1) - f0(1,1)*f0(2,3)
        cof0_33 = f0(1,1)*f0(2,2) - f0(1,2)*f0(2,1)
        adjC0_11 = cof0_31*cof0_31 + (cof0_11*cof0_11 + cof0_21*cof0_21)
        adjC0_22 = cof0_32*cof0_32 + (cof0_12*cof0_12 + cof0_22*cof0_22)
        adjC0_33 = cof0_33*cof0_33 + (cof0_13*cof0_13 + cof0_23*cof0_23)
        adjC0_12 = cof0_31*cof0_32 + (cof0_11*cof0_12 + cof0_21*cof0_22)
        adjC0_13 = cof0_31*cof0_33 + (cof0_11*cof0_13 + cof0_21*cof0_23)
        adjC0_23 = cof0_32*cof0_33 + (cof0_12*cof0_13 + cof0_22*cof0_23)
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
! History of N1: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N1 = w0_N1 + state(N1_NEWEST)*e_N1
        born_H1_N1 = J0_m1*born_N1
        H1_N1_11 = e_N1*(1 + state(1)) + adjC0_11*born_H1_N1
        H1_N1_22 = e_N1*(1 + state(2)) + adjC0_22*born_H1_N1
        H1_N1_33 = e_N1*(1 + state(3)) + adjC0_33*born_H1_N1
        H1_N1_12 = e_N1*state(4) + adjC0_12*born_H1_N1
        H1_N1_13 = e_N1*state(5) + adjC0_13*born_H1_N1
        H1_N1_23 = e_N1*state(6) + adjC0_23*born_H1_N1
        born_H2_N1 = J0*born_N1
        H2_N1 = born_H2_N1 + e_N1*(1 + state(7))
        c_A3_N1 = J0*lnJ0
        born_H3_N1 = c_A3_N1*born_N1
        H3_N1 = born_H3_N1 + e_N1*state(8)
        v15 = 0.5_8*lam_N1*(lnJ0*c_A3_N1)
        born_REST_N1 = v15*born_N1
        REST_N1 = born_REST_N1 + e_N1*state(9)
! History of N2: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N2 = w0_N2 + state(N2_NEWEST)*e_N2
        born_H1_N2 = J0_m1*born_N2
        H1_N2_11 = e_N2*(1 + state(12)) + adjC0_11*born_H1_N2
        H1_N2_22 = e_N2*(1 + state(13)) + adjC0_22*born_H1_N2
        H1_N2_33 = e_N2*(1 + state(14)) + adjC0_33*born_H1_N2
        H1_N2_12 = e_N2*state(15) + adjC0_12*born_H1_N2
        H1_N2_13 = e_N2*state(16) + adjC0_13*born_H1_N2
        H1_N2_23 = e_N2*state(17) + adjC0_23*born_H1_N2
        born_H2_N2 = J0*born_N2
        H2_N2 = born_H2_N2 + e_N2*(1 + state(18))
        born_H3_N2 = c_A3_N1*born_N2
        H3_N2 = born_H3_N2 + e_N2*state(19)
        v16 = lnJ0*c_A3_N1*(0.5_8*lam_N2)
        born_REST_N2 = v16*born_N2
        REST_N2 = born_REST_N2 + e_N2*state(20)
! Contractions: the energy of a term is its coefficient c, times a
! function of J, times H contracted with a power of C on each pair of
! indices. HC is H : C, HCC is HC : C, and so on; those with one or two
! pairs left give the first and second derivatives
        O1C_N1 = state(5)*twice_C_13 + state(6)*twice_C_23 + ((1 +      &
     &    state(1))*C_11 + (1 + state(2))*C_22 + ((1 + state(3))*C_33 + &
     &    state(4)*twice_C_12))
        A1C_N1 = adjC0_13*twice_C_13 + adjC0_23*twice_C_23 + (adjC0_11* &
     &    C_11 + adjC0_22*C_22 + (adjC0_33*C_33 + adjC0_12*twice_C_12))
        H1C_N1 = e_N1*O1C_N1 + born_H1_N1*A1C_N1
        O1C_N2 = state(16)*twice_C_13 + state(17)*twice_C_23 + ((1 +    &
     &    state(12))*C_11 + (1 + state(13))*C_22 + ((1 + state(14))*C_33&
     &    + state(15)*twice_C_12))
        H1C_N2 = e_N2*O1C_N2 + born_H1_N2*A1C_N1
! Energy and dissipation: a branch loses the fraction tanh(x/2) of the
! sum of its energies at both ends
        c_H1_N1 = 0.5_8*mu_N1
        energy_N1 = c_H1_N1*H1C_N1 + H2_N1*function2_N1 + (REST_N1 +    &
     &    H3_N1*function3_N1)
        c_H1_N2 = 0.5_8*mu_N2
        energy_N2 = c_H1_N2*H1C_N2 + H2_N2*function2_N2 + (REST_N2 +    &
     &    H3_N2*function3_N2)
! dissipated. Cauchy stress: sigma = B S B^T + mean I. For a function of
! C, S = 2/J dW/dC and B = F. mean = 1/J dW/dL, with L = ln J
        two_over_J = 2*J_m1
        v17 = 1/(1 + e_N1)
        dissipated_fraction_N1 = x_N1*(early_N1 + late_N1)*v17
        Sfactor_H1_N1 = two_over_J*(dissipated_fraction_N1*c_H1_N1)
        v18 = 1/(1 + e_N2)
        dissipated_fraction_N2 = x_N2*(early_N2 + late_N2)*v18
        Sfactor_H1_N2 = two_over_J*(dissipated_fraction_N2*c_H1_N2)
        S_11_dissipated = H1_N1_11*Sfactor_H1_N1 + H1_N2_11*            &
     &    Sfactor_H1_N2
        S_22_dissipated = H1_N1_22*Sfactor_H1_N1 + H1_N2_22*            &
     &    Sfactor_H1_N2
        S_33_dissipated = H1_N1_33*Sfactor_H1_N1 + H1_N2_33*            &
     &    Sfactor_H1_N2
        S_12_dissipated = H1_N1_12*Sfactor_H1_N1 + H1_N2_12*            &
     &    Sfactor_H1_N2
        S_13_dissipated = H1_N1_13*Sfactor_H1_N1 + H1_N2_13*            &
     &    Sfactor_H1_N2
        S_23_dissipated = H1_N1_23*Sfactor_H1_N1 + H1_N2_23*            &
     &    Sfactor_H1_N2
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
        dfunction2_N1_dlnJ = 0.5_8*lam_N1*(2*lnJ) - mu_N1
        dfunction2_N2_dlnJ = 0.5_8*lam_N2*(2*lnJ) - mu_N2
        mean_dissipated = J_m1*(H2_N1*(dissipated_fraction_N1*          &
     &    dfunction2_N1_dlnJ) - H3_N1*(lam_N1*dissipated_fraction_N1) + &
     &    (H2_N2*(dissipated_fraction_N2*dfunction2_N2_dlnJ) - H3_N2*   &
     &    (lam_N2*dissipated_fraction_N2)))
        ddissipation(1) = BSB_11_dissipated + mean_dissipated
        ddissipation(2) = BSB_22_dissipated + mean_dissipated
        ddissipation(3) = BSB_33_dissipated + mean_dissipated
! Results, by the chain rule through all of the above
        dx_N2_dT_end = dt*from_rates_N2_heat(4)
        if (x_N2 < SMALL_X) then
          v19 = dx_N2_dT_end*(2*v8)*(2*(v8*v8))
          v20 = v10*((1.0_8/40320 - 1.0_8/362880*v8)*(dx_N2_dT_end*(2*  &
     &      v8)) - v8*v8*(1.0_8/362880*dx_N2_dT_end) - 1.0_8/5040*      &
     &      dx_N2_dT_end) + v9*v19
          dlate_N2_dT_end = 1.0_8/3628800*(v19*(2*v10)) + (v20 +        &
     &      ((1.0_8/24 - 1.0_8/120*v8)*(dx_N2_dT_end*(2*v8)) - v8*v8*   &
     &      (1.0_8/120*dx_N2_dT_end) - SIXTH*dx_N2_dT_end))
          minus_dm_N2_dT_end = v11*dx_N2_dT_end + x_N2*dlate_N2_dT_end
          de_N2_dT_end = -(m_N2*dx_N2_dT_end - x_N2*minus_dm_N2_dT_end)
          dearly_N2_dT_end = -(dlate_N2_dT_end + minus_dm_N2_dT_end)
        else
          v21 = merge(dx_N2_dT_end, 0.0_8, x_N2 < LARGEST_X)
          de_N2_dT_end = -v13*v21
          dm_N2_dT_end = v14*(v13*v21) - (1 - v13)*(dx_N2_dT_end*(v14*  &
     &      v14))
          dearly_N2_dT_end = v14*(v13*v21 + dm_N2_dT_end) - (m_N2_v2 -  &
     &      v13)*(dx_N2_dT_end*(v14*v14))
          dlate_N2_dT_end = -((1 - m_N2_v2)*(dx_N2_dT_end*(v14*v14)) +  &
     &      v14*dm_N2_dT_end)
        end if
        dw0_N2_dT_end = dt*from_rates_N2_heat(6)
        dborn_N2_dT_end = state(N2_NEWEST)*de_N2_dT_end + dw0_N2_dT_end
        dborn_H2_N2_dT_end = J0*dborn_N2_dT_end
        dH2_N2_dT_end = (1 + state(18))*de_N2_dT_end +                  &
     &    dborn_H2_N2_dT_end
        dborn_H3_N2_dT_end = c_A3_N1*dborn_N2_dT_end
        dH3_N2_dT_end = state(19)*de_N2_dT_end + dborn_H3_N2_dT_end
        dx_N1_dT_end = dt*from_rates_N1_heat(4)
        if (x_N1 < SMALL_X) then
          v22 = dx_N1_dT_end*(2*v1)*(2*(v1*v1))
          v23 = v3*((1.0_8/40320 - 1.0_8/362880*v1)*(dx_N1_dT_end*(2*   &
     &      v1)) - v1*v1*(1.0_8/362880*dx_N1_dT_end) - 1.0_8/5040*      &
     &      dx_N1_dT_end) + v2*v22
          dlate_N1_dT_end = 1.0_8/3628800*(v22*(2*v3)) + (v23 +         &
     &      ((1.0_8/24 - 1.0_8/120*v1)*(dx_N1_dT_end*(2*v1)) - v1*v1*   &
     &      (1.0_8/120*dx_N1_dT_end) - SIXTH*dx_N1_dT_end))
          minus_dm_N1_dT_end = v4*dx_N1_dT_end + x_N1*dlate_N1_dT_end
          de_N1_dT_end = -(m_N1*dx_N1_dT_end - x_N1*minus_dm_N1_dT_end)
          dearly_N1_dT_end = -(dlate_N1_dT_end + minus_dm_N1_dT_end)
        else
          v24 = merge(dx_N1_dT_end, 0.0_8, x_N1 < LARGEST_X)
          de_N1_dT_end = -v6*v24
          dm_N1_dT_end = v7*(v6*v24) - (1 - v6)*(dx_N1_dT_end*(v7*v7))
          dearly_N1_dT_end = v7*(v6*v24 + dm_N1_dT_end) - (m_N1_v2 -    &
     &      v6)*(dx_N1_dT_end*(v7*v7))
          dlate_N1_dT_end = -((1 - m_N1_v2)*(dx_N1_dT_end*(v7*v7)) + v7*&
     &      dm_N1_dT_end)
        end if
        dw0_N1_dT_end = dt*from_rates_N1_heat(6)
        dborn_N1_dT_end = state(N1_NEWEST)*de_N1_dT_end + dw0_N1_dT_end
        dborn_H2_N1_dT_end = J0*dborn_N1_dT_end
        dH2_N1_dT_end = (1 + state(7))*de_N1_dT_end + dborn_H2_N1_dT_end
        dborn_H3_N1_dT_end = c_A3_N1*dborn_N1_dT_end
        dH3_N1_dT_end = state(8)*de_N1_dT_end + dborn_H3_N1_dT_end
        dmean_dT_end = J_m1*(dfunction2_N2_dlnJ*dH2_N2_dT_end - lam_N2* &
     &    dH3_N2_dT_end + (dfunction2_N1_dlnJ*dH2_N1_dT_end - lam_N1*   &
     &    dH3_N1_dT_end))
        Sfactor_H1_N2_v2 = c_H1_N2*two_over_J
        dborn_H1_N2_dT_end = J0_m1*dborn_N2_dT_end
        dH1_N2_22_dT_end = adjC0_22*dborn_H1_N2_dT_end + (1 +           &
     &    state(13))*de_N2_dT_end
        Sfactor_H1_N1_v2 = c_H1_N1*two_over_J
        dborn_H1_N1_dT_end = J0_m1*dborn_N1_dT_end
        dH1_N1_22_dT_end = adjC0_22*dborn_H1_N1_dT_end + (1 + state(2))*&
     &    de_N1_dT_end
        dS_22_dT_end = Sfactor_H1_N2_v2*dH1_N2_22_dT_end +              &
     &    Sfactor_H1_N1_v2*dH1_N1_22_dT_end
        dH1_N2_12_dT_end = adjC0_12*dborn_H1_N2_dT_end + state(15)*     &
     &    de_N2_dT_end
        dH1_N1_12_dT_end = adjC0_12*dborn_H1_N1_dT_end + state(4)*      &
     &    de_N1_dT_end
        dS_12_dT_end = Sfactor_H1_N2_v2*dH1_N2_12_dT_end +              &
     &    Sfactor_H1_N1_v2*dH1_N1_12_dT_end
        dH1_N2_23_dT_end = adjC0_23*dborn_H1_N2_dT_end + state(17)*     &
     &    de_N2_dT_end
        dH1_N1_23_dT_end = adjC0_23*dborn_H1_N1_dT_end + state(6)*      &
     &    de_N1_dT_end
        dS_23_dT_end = Sfactor_H1_N2_v2*dH1_N2_23_dT_end +              &
     &    Sfactor_H1_N1_v2*dH1_N1_23_dT_end
        dBS_12_dT_end = f1(1,2)*dS_22_dT_end + f1(1,1)*dS_12_dT_end +   &
     &    f1(1,3)*dS_23_dT_end
        dH1_N2_11_dT_end = adjC0_11*dborn_H1_N2_dT_end + (1 +           &
     &    state(12))*de_N2_dT_end
        dH1_N1_11_dT_end = adjC0_11*dborn_H1_N1_dT_end + (1 + state(1))*&
     &    de_N1_dT_end
        dS_11_dT_end = Sfactor_H1_N2_v2*dH1_N2_11_dT_end +              &
     &    Sfactor_H1_N1_v2*dH1_N1_11_dT_end
        dH1_N2_13_dT_end = adjC0_13*dborn_H1_N2_dT_end + state(16)*     &
     &    de_N2_dT_end
        dH1_N1_13_dT_end = adjC0_13*dborn_H1_N1_dT_end + state(5)*      &
     &    de_N1_dT_end
        dS_13_dT_end = Sfactor_H1_N2_v2*dH1_N2_13_dT_end +              &
     &    Sfactor_H1_N1_v2*dH1_N1_13_dT_end
        dBS_11_dT_end = f1(1,2)*dS_12_dT_end + f1(1,1)*dS_11_dT_end +   &
     &    f1(1,3)*dS_13_dT_end
        dH1_N2_33_dT_end = adjC0_33*dborn_H1_N2_dT_end + (1 +           &
     &    state(14))*de_N2_dT_end
        dH1_N1_33_dT_end = adjC0_33*dborn_H1_N1_dT_end + (1 + state(3))*&
     &    de_N1_dT_end
        dS_33_dT_end = Sfactor_H1_N2_v2*dH1_N2_33_dT_end +              &
     &    Sfactor_H1_N1_v2*dH1_N1_33_dT_end
        dBS_13_dT_end = f1(1,2)*dS_23_dT_end + f1(1,1)*dS_13_dT_end +   &
     &    f1(1,3)*dS_33_dT_end
        dBSB_11_dT_end = f1(1,2)*dBS_12_dT_end + f1(1,1)*dBS_11_dT_end +&
     &    f1(1,3)*dBS_13_dT_end
        dstress(1) = dmean_dT_end + dBSB_11_dT_end
        dBS_22_dT_end = f1(2,2)*dS_22_dT_end + f1(2,1)*dS_12_dT_end +   &
     &    f1(2,3)*dS_23_dT_end
        dBS_21_dT_end = f1(2,2)*dS_12_dT_end + f1(2,1)*dS_11_dT_end +   &
     &    f1(2,3)*dS_13_dT_end
        dBS_23_dT_end = f1(2,2)*dS_23_dT_end + f1(2,1)*dS_13_dT_end +   &
     &    f1(2,3)*dS_33_dT_end
        dBSB_22_dT_end = f1(2,2)*dBS_22_dT_end + f1(2,1)*dBS_21_dT_end +&
     &    f1(2,3)*dBS_23_dT_end
        dstress(2) = dmean_dT_end + dBSB_22_dT_end
        dBS_32_dT_end = f1(3,2)*dS_22_dT_end + f1(3,1)*dS_12_dT_end +   &
     &    f1(3,3)*dS_23_dT_end
        dBS_31_dT_end = f1(3,2)*dS_12_dT_end + f1(3,1)*dS_11_dT_end +   &
     &    f1(3,3)*dS_13_dT_end
        dBS_33_dT_end = f1(3,2)*dS_23_dT_end + f1(3,1)*dS_13_dT_end +   &
     &    f1(3,3)*dS_33_dT_end
        dBSB_33_dT_end = f1(3,2)*dBS_32_dT_end + f1(3,1)*dBS_31_dT_end +&
     &    f1(3,3)*dBS_33_dT_end
        dstress(3) = dmean_dT_end + dBSB_33_dT_end
        dstress(4) = f1(2,2)*dBS_12_dT_end + f1(2,1)*dBS_11_dT_end +    &
     &    f1(2,3)*dBS_13_dT_end
        dstress(5) = f1(3,2)*dBS_12_dT_end + f1(3,1)*dBS_11_dT_end +    &
     &    f1(3,3)*dBS_13_dT_end
        dstress(6) = f1(3,2)*dBS_22_dT_end + f1(3,1)*dBS_21_dT_end +    &
     &    f1(3,3)*dBS_23_dT_end
        ddissipated_fraction_N2_dT_end = v18*((early_N2 + late_N2)*     &
     &    dx_N2_dT_end + x_N2*(dearly_N2_dT_end + dlate_N2_dT_end)) -   &
     &    x_N2*(early_N2 + late_N2)*(de_N2_dT_end*(v18*v18))
        dborn_REST_N2_dT_end = v16*dborn_N2_dT_end
        dREST_N2_dT_end = state(20)*de_N2_dT_end + dborn_REST_N2_dT_end
        dH1C_N2_dT_end = A1C_N1*dborn_H1_N2_dT_end + O1C_N2*de_N2_dT_end
        denergy_N2_dT_end = function3_N2*dH3_N2_dT_end + dREST_N2_dT_end&
     &    + (function2_N2*dH2_N2_dT_end + c_H1_N2*dH1C_N2_dT_end)
        ddissipated_fraction_N1_dT_end = v17*((early_N1 + late_N1)*     &
     &    dx_N1_dT_end + x_N1*(dearly_N1_dT_end + dlate_N1_dT_end)) -   &
     &    x_N1*(early_N1 + late_N1)*(de_N1_dT_end*(v17*v17))
        dborn_REST_N1_dT_end = v15*dborn_N1_dT_end
        dREST_N1_dT_end = state(9)*de_N1_dT_end + dborn_REST_N1_dT_end
        dH1C_N1_dT_end = A1C_N1*dborn_H1_N1_dT_end + O1C_N1*de_N1_dT_end
        denergy_N1_dT_end = function3_N1*dH3_N1_dT_end + dREST_N1_dT_end&
     &    + (function2_N1*dH2_N1_dT_end + c_H1_N1*dH1C_N1_dT_end)
        ddissipation(7) = (energy_N2 + state(N2_ENERGY))*               &
     &    ddissipated_fraction_N2_dT_end + dissipated_fraction_N2*      &
     &    denergy_N2_dT_end + ((energy_N1 + state(N1_ENERGY))*          &
     &    ddissipated_fraction_N1_dT_end + dissipated_fraction_N1*      &
     &    denergy_N1_dT_end)
      end subroutine umatgen1_heat

! Stress 33 in a plane step. The search for the thickness calls it with
! the state at the start.
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   t0: temperature at the start, on the deck's scale
!   t1: temperature at the end
!   state: the state variables
!   sigma33: stress 33, and its tangent by the thickness and by the area
      recursive subroutine umatgen1_thickness(props, f0, f1, dt, t0, t1,&
     &  state, sigma33, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_TEMPERATURE = 3,                &
     &    STATUS_CONSTANTS = 4, STATUS_RATE = 5, STATUS_TIME = 6,       &
     &    STATUS_COLD = 21, N1_NEWEST = 10, N2_NEWEST = 21
        real(8), parameter :: SIXTH = 0.16666666666666666_8,            &
     &    NEAR_ZERO = 1e-100_8, NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: props(8), f0(3,3), f1(3,3), dt, t0, t1,  &
     &    state(22)
        real(8), intent(inout) :: sigma33(3)
        integer(4), intent(out) :: status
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
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
        real(8) :: mu_N1, lam_N1, rate_A_N1, rate_Ea_N1, mu_N2, lam_N2
        real(8) :: rate_A_N2, rate_Ea_N2, T_start, T_end, inverse_T_end
        real(8) :: steady_k_N1, steady_k_N2, unramped, from_rates_N1(3)
        real(8) :: k_N1, aged_N1, from_rates_N2(3), k_N2, aged_N2
        real(8) :: cof_11, minus_cof_12, J, cof0_11, minus_cof0_12, J0
        real(8) :: tanh_half_lnJ, v1, v2, lnJ, J_m1, tanh_half_lnJ0, v3
        real(8) :: v4, lnJ0, J0_m1, x_N1, v5, v6, v7, m_N1, v8, e_N1, v9
        real(8) :: m_N1_v2, early_N1, w0_N1, x_N2, v10, v11, v12, m_N2
        real(8) :: v13, e_N2, v14, m_N2_v2, early_N2, w0_N2, cof0_33
        real(8) :: adjC0_33, born_N1, born_H1_N1, H1_N1_33, born_H2_N1
        real(8) :: H2_N1, born_H3_N1, H3_N1, born_N2, born_H1_N2
        real(8) :: H1_N2_33, born_H2_N2, H2_N2, born_H3_N2, H3_N2
        real(8) :: c_H1_N1, c_H1_N2, H1_N1_sum_33, BG_33, BGB_33
        real(8) :: two_over_J, Sfactor_H1_N1_sum, BSB_33
        real(8) :: dfunction2_N1_dlnJ, dfunction2_N2_dlnJ, mean
        real(8) :: Dshape_33_33, half_bulk, D_11_22, passed(5)
        external :: umatgen1_rates_N1
        external :: umatgen1_rates_N2
        status = 0
! The constants. N1 is network 1
        mu_N1 = props(1)
        lam_N1 = props(2)
        rate_A_N1 = props(3)
        rate_Ea_N1 = props(4)
        mu_N2 = props(5)
        lam_N2 = props(6)
        rate_A_N2 = props(7)
        rate_Ea_N2 = props(8)
        if (.not. (mu_N1 > 0 .and. rate_A_N1 >= 0 .and. rate_Ea_N1 >= 0 &
     &    .and. mu_N2 > 0 .and. rate_A_N2 >= 0 .and. rate_Ea_N2 >= 0))  &
     &    then
          status = STATUS_CONSTANTS
          return
        end if
! The absolute temperature, and the fields
        T_start = t0
        T_end = t1
        if (.not. (T_start > 0)) then
          status = STATUS_TEMPERATURE
          return
        end if
        if (.not. (T_start >= 150)) then
          status = STATUS_COLD
          return
        end if
        if (.not. (T_end > 0)) then
          status = STATUS_TEMPERATURE
          return
        end if
        if (.not. (T_end >= 150)) then
          status = STATUS_COLD
          return
        end if
! Time runs forwards
        if (.not. (dt >= 0)) then
          status = STATUS_TIME
          return
        end if
! Rates: chains break at k and form at g. Where they vary within the
! step, k is the mean, alive that of g exp(-K) and aged that of g
! exp(-K) (1 - s), with K the integral of k dt from the share s of the
! step to its end
        inverse_T_end = 1/T_end
        steady_k_N1 = rate_A_N1*exp(-500.0_8/4157*(rate_Ea_N1*          &
     &    inverse_T_end))
        steady_k_N2 = rate_A_N2*exp(-500.0_8/4157*(rate_Ea_N2*          &
     &    inverse_T_end))
        unramped = 1e-300_8 - abs(T_end - T_start)
        if (unramped < 0) then
          passed(1:5) = [0.0_8, dt, 0.0_8, T_start, T_end]
          call umatgen1_weights(umatgen1_rates_N1, 3_4, 3_4, props,     &
     &      passed, from_rates_N1, status)
          if (status /= 0) return
          k_N1 = from_rates_N1(1)
          aged_N1 = from_rates_N1(3)
        else
          k_N1 = steady_k_N1
          aged_N1 = 0
        end if
        if (.not. (k_N1 >= 0)) then
          status = STATUS_RATE
          return
        end if
        if (unramped < 0) then
          passed(1:5) = [0.0_8, dt, 0.0_8, T_start, T_end]
          call umatgen1_weights(umatgen1_rates_N2, 3_4, 3_4, props,     &
     &      passed, from_rates_N2, status)
          if (status /= 0) return
          k_N2 = from_rates_N2(1)
          aged_N2 = from_rates_N2(3)
        else
          k_N2 = steady_k_N2
          aged_N2 = 0
        end if
        if (.not. (k_N2 >= 0)) then
          status = STATUS_RATE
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
! Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series. Where the rates vary, w0 and w1 are integrals
        x_N1 = dt*k_N1
        if (x_N1 < SMALL_X) then
          v5 = x_N1*x_N1*(x_N1*x_N1)
          v6 = 0.5_8 - SIXTH*x_N1 + (1.0_8/24 - 1.0_8/120*x_N1)*(x_N1*  &
     &      x_N1) + (1.0_8/720 - 1.0_8/5040*x_N1 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N1)*(x_N1*x_N1))*v5
          v7 = v6 + 1.0_8/3628800*(v5*v5)
          m_N1 = 1 - x_N1*v7
          e_N1 = 1 - x_N1*m_N1
          early_N1 = m_N1 - v7
        else
          v8 = merge(x_N1, LARGEST_X, x_N1 < LARGEST_X)
          e_N1 = exp(-v8)
          v9 = 1/(NEAR_ZERO + x_N1)
          m_N1_v2 = v9*(1 - e_N1)
          early_N1 = v9*(m_N1_v2 - e_N1)
        end if
        if (unramped < 0) then
          w0_N1 = dt*aged_N1
        else
          w0_N1 = dt*steady_k_N1*early_N1
        end if
! Weights of N2: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series. Where the rates vary, w0 and w1 are integrals
        x_N2 = dt*k_N2
        if (x_N2 < SMALL_X) then
          v10 = x_N2*x_N2*(x_N2*x_N2)
          v11 = 0.5_8 - SIXTH*x_N2 + (1.0_8/24 - 1.0_8/120*x_N2)*(x_N2* &
     &      x_N2) + (1.0_8/720 - 1.0_8/5040*x_N2 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N2)*(x_N2*x_N2))*v10
          v12 = v11 + 1.0_8/3628800*(v10*v10)
          m_N2 = 1 - x_N2*v12
          e_N2 = 1 - x_N2*m_N2
          early_N2 = m_N2 - v12
        else
          v13 = merge(x_N2, LARGEST_X, x_N2 < LARGEST_X)
          e_N2 = exp(-v13)
          v14 = 1/(NEAR_ZERO + x_N2)
          m_N2_v2 = v14*(1 - e_N2)
          early_N2 = v14*(m_N2_v2 - e_N2)
        end if
        if (unramped < 0) then
          w0_N2 = dt*aged_N2
        else
          w0_N2 = dt*steady_k_N2*early_N2
        end if
! The adjugate of C0 = F0^T F0, which is its inverse times J^2, from the
! cofactors
        cof0_33 = f0(1,1)*f0(2,2) - f0(1,2)*f0(2,1)
        adjC0_33 = cof0_33*cof0_33
! History of N1: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N1 = w0_N1 + state(N1_NEWEST)*e_N1
        born_H1_N1 = J0_m1*born_N1
        H1_N1_33 = e_N1*(1 + state(3)) + adjC0_33*born_H1_N1
        born_H2_N1 = J0*born_N1
        H2_N1 = born_H2_N1 + e_N1*(1 + state(7))
        born_H3_N1 = J0*lnJ0*born_N1
        H3_N1 = born_H3_N1 + e_N1*state(8)
! History of N2: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N2 = w0_N2 + state(N2_NEWEST)*e_N2
        born_H1_N2 = J0_m1*born_N2
        H1_N2_33 = e_N2*(1 + state(14)) + adjC0_33*born_H1_N2
        born_H2_N2 = J0*born_N2
        H2_N2 = born_H2_N2 + e_N2*(1 + state(18))
        born_H3_N2 = J0*lnJ0*born_N2
        H3_N2 = born_H3_N2 + e_N2*state(19)
! Contractions: the energy of a term is its coefficient c, times a
! function of J, times H contracted with a power of C on each pair of
! indices. HC is H : C, HCC is HC : C, and so on; those with one or two
! pairs left give the first and second derivatives
        c_H1_N1 = 0.5_8*mu_N1
        c_H1_N2 = 0.5_8*mu_N2
        H1_N1_sum_33 = H1_N1_33*c_H1_N1 + H1_N2_33*c_H1_N2
! Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J
! dW/dC and B = F. mean = 1/J dW/dL, with L = ln J
        BG_33 = f1(3,3)*H1_N1_sum_33
        BGB_33 = f1(3,3)*BG_33
        two_over_J = 2*J_m1
        Sfactor_H1_N1_sum = two_over_J
        BSB_33 = Sfactor_H1_N1_sum*BGB_33
        dfunction2_N1_dlnJ = 0.5_8*lam_N1*(2*lnJ) - mu_N1
        dfunction2_N2_dlnJ = 0.5_8*lam_N2*(2*lnJ) - mu_N2
        mean = J_m1*(H2_N1*dfunction2_N1_dlnJ - lam_N1*H3_N1 + (H2_N2*  &
     &    dfunction2_N2_dlnJ - lam_N2*H3_N2))
        sigma33(1) = BSB_33 + mean
! Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I +
! I s) of s = B S B^T
        Dshape_33_33 = 2*BSB_33
! Tangent, with the change of volume: D = Dshape + q I + I q, with q = B
! dS/dL B^T + I/(2 J) d2W/dL2
        half_bulk = (lam_N1*H2_N1 + lam_N2*H2_N2)*(0.5_8*J_m1)
        D_11_22 = half_bulk + half_bulk
        sigma33(2) = half_bulk + (Dshape_33_33 + half_bulk)
! A sum is finite only if each of its terms is
        if (.not. (abs(0.5_8*(D_11_22 + D_11_22) + (sigma33(1) +        &
     &    sigma33(2))) < NEAR_OVERFLOW)) then
          status = STATUS_NOT_FINITE
          return
        end if
        sigma33(3) = 0.5_8*(D_11_22 + D_11_22)
      end subroutine umatgen1_thickness
! umatgen checksum ea916f11: a rebuild saves this file if edited
