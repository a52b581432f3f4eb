!DEC$ FIXEDFORMLINESIZE:72
! The line above keeps Intel Fortran to 72 columns under -extend-source.
! If a compiler objects to the & in column 73, build with --form fixed.
!
! Abaqus/Standard user material, written by umatgen 0.3.0. To change it,
! change the material and build again. The values of the constants are
! in the input card.
!
! Contents, by line
!     81  umat: The entry point
!    166  umatgen_general: Every case but the usual one
!    248  umatgen_stop: End the job with a message
!    288  umatgen_warn: Warn of an increment that is too long
!    314  umatgen_sampled: Whether an element may warn in this increment
!    334  umatgen_plane_stress: One increment of a point in plane stress
!    392  umatgen_thickness: Search for the thickness
!    449  umatgen1_point: One step of one point
!    558    Functions of the volume ratios
!    624    Weights of N1
!    668    History of N1
!    706    A history G that is alone with C or its inverse is ...
!    753    Cauchy stress
!    797    Accuracy
!    860    Tangent at a fixed L
!    906    Results
!    938  umatgen1_heat: Derivatives for a coupled analysis
!   1198  umatgen1_thickness: Stress 33 in a plane step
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
!     umatgen1_heat: 481
!     umatgen1_thickness: 240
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
     &    STATUS_SMALL_STRAIN = 9, CONSTANT_COUNT = 4, STATE_COUNT = 17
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
          call umatgen1_point(props, dfgrd0, dfgrd1, dt, statev, stress,&
     &      ddsdde, energy, dissipation, dt_ratio, status)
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
        integer(4), parameter :: STATUS_ELEMENT = 10, STATE_COUNT = 17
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
          call umatgen_plane_stress(props, f0, f1, dt, statev, state,   &
     &      cauchy, tangent, energy, dissipation, dt_ratio, status)
        else
          state(1:STATE_COUNT) = statev(1:STATE_COUNT)
          call umatgen1_point(props, f0, f1, dt, state, cauchy, tangent,&
     &      energy, dissipation, dt_ratio, status)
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
     &    STATUS_CARD = 8, STATUS_SMALL_STRAIN = 9, STATUS_ELEMENT = 10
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
     &  old_state, state, stress, tangent, energy, dissipation,         &
     &  dt_ratio, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1, STATE_COUNT = 17,   &
     &    N1_NEWEST = 16
        real(8), parameter :: LAST_STEP = 3e-5_8
        integer(4) :: status
        real(8) :: props(*), f0(3,3), f1(3,3), dt, old_state(*),        &
     &    state(STATE_COUNT), stress(6), tangent(6,6), energy,          &
     &    dissipation, dt_ratio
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
        unused = f0
        call umatgen_thickness(props, unused, f0, 0.0_8, state, sigma33,&
     &    bend, status)
        if (status /= 0) return
        state(N1_NEWEST) = old_state(N1_NEWEST)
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
        call umatgen1_point(props, f0, f1, dt, state, stress, tangent,  &
     &    energy, dissipation, dt_ratio, status)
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
      recursive subroutine umatgen1_point(props, f0, f1, dt, state,     &
     &  stress, tangent, energy, dissipation, dt_ratio, status)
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
          trace_step = (adjC0(3)*change_C_33 + (adjC0(1)*change_C_11 +  &
     &      adjC0(2)*change_C_22) + 2*(adjC0(6)*change_C_23 + (adjC0(4)*&
     &      change_C_12 + adjC0(5)*change_C_13)))*v16
          v17 = C0_33*(change_C_11*change_C_22 - change_C_12*           &
     &      change_C_12) + (C0_11*(change_C_22*change_C_33 -            &
     &      change_C_23*change_C_23) + C0_22*(change_C_11*change_C_33 - &
     &      change_C_13*change_C_13))
          v18 = C0_23*(change_C_12*change_C_13 - change_C_11*           &
     &      change_C_23) + (C0_12*(change_C_13*change_C_23 -            &
     &      change_C_33*change_C_12) + C0_13*(change_C_12*change_C_23 - &
     &      change_C_22*change_C_13))
          I2_step = v16*(v17 + 2*v18)
          shear_step = sqrt(abs(SIXTH*(trace_step*trace_step) - 0.5_8*  &
     &      I2_step))
          v19 = w0_N1*(SIXTH + 5.0_8/6*dissipated_fraction_N1)
          lag_N1 = shear_step*v19
          shear_N1 = 0.5_8*f_N1*(2*mu_N1) + 0.5_8*mu_N1*(2*(1 - f_N1))
          error_N1 = lag_N1*(2*abs(shear_N1))
          v20 = THIRD*(sigma_33 + (sigma_11 + sigma_22))
          v21 = (sigma_33 - v20)*(sigma_33 - v20) + ((sigma_11 - v20)*  &
     &      (sigma_11 - v20) + (sigma_22 - v20)*(sigma_22 - v20)) + 2*  &
     &      (sigma_23*sigma_23 + (sigma_12*sigma_12 + sigma_13*         &
     &      sigma_13))
          dilatation = abs(J*J0_m1 - 1)
          if (-SMALL_SQUARE < 0) then
            v22 = -0.5_8*beta_N1
          else
            v22 = -1e+100_8*beta_N1
          end if
          v23 = merge(0.5_8*beta_N1, 1e+100_8*beta_N1, -SMALL_SQUARE <  &
     &      0)
          bulk_N1 = 0.5_8*f_N1*(mu_N1*(4.0_8/3 - 2*(v22 + v22))) +      &
     &      0.5_8*mu_N1*((1 - f_N1)*(2*(v23 + v23) +                    &
     &      1.333333333333333_8))
          step_bulk = abs(bulk_N1*(e_N1 + w0_N1 + LEAST_SHARE))
          step_shear = abs(shear_N1*(e_N1 + w0_N1 + LEAST_SHARE))
          stress_size = NEAR_ZERO + (sqrt(v21) + dilatation*step_bulk + &
     &      step_shear*(2*LEAST_STRAIN))
          error = error_N1*(1/stress_size) + abs(bulk_N1)*(dilatation*  &
     &      v19)*(1/(stress_size + THIRD*abs(sigma_33 + (sigma_11 +     &
     &      sigma_22))))
          dt_ratio = GROSS_ERROR*(1/(error + 1/LARGEST_RATIO*           &
     &      GROSS_ERROR))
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
        half_bulk = (H3_N1*(minus_c_H3_N1*minus_dJ_mbeta_dlnJ) + H4_N1* &
     &    (c_H4_N1*dJ_beta_dlnJ))*(0.5_8*J_m1)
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
        tangent(1:4,5) = [tangent(5,1), 0.0_8, tangent(5,1), tangent(5, &
     &    4)]
        tangent(1:5,6) = [0.0_8, tangent(6,2), tangent(6,2), tangent(6, &
     &    4), tangent(6,5)]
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
        integer(4), parameter :: N1_NEWEST = 16
        real(8), parameter :: SIXTH = 0.16666666666666666_8,            &
     &    NEAR_ZERO = 1e-100_8
        real(8), intent(in) :: props(4), f0(3,3), f1(3,3), dt, state(17)
        real(8), intent(inout) :: dstress(6), ddissipation(7)
        integer(4), intent(out) :: status
        integer(4) :: p
! Below this z^2, (exp(z) - 1)/z is a series
        real(8), parameter :: SMALL_SQUARE = 0.01_8
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
        real(8), parameter :: unit_H1_N1(6) = [1, 1, 1, 0, 0, 0]
        real(8) :: f_N1, mu_N1, beta_N1, rate_N1, cof_11, cof_12, cof_13
        real(8) :: J, cof0_11, cof0_12, cof0_13, J0, lnJ, J_m1, lnJ0
        real(8) :: J0_m1, v1, v2, J0_beta, J0_beta_p_1, J0_mbeta
        real(8) :: J0_1_m_beta, v3, v4, J_beta, J_mbeta, x_N1, v5, v6
        real(8) :: series_N1, m_N1, v7, e_N1, m_N1_v2, early_N1, w0_N1
        real(8) :: cof0_21, cof0_22, cof0_23, cof0_31, cof0_32, cof0_33
        real(8) :: C0_11, C0_22, C0_33, C0_12, C0_13, C0_23, FinvT_11
        real(8) :: FinvT_12, FinvT_13, FinvT_21, FinvT_22, FinvT_23
        real(8) :: FinvT_31, FinvT_32, FinvT_33, born_N1, born_H1_N1
        real(8) :: adjC0(6), H1_N1(6), born_H2_N1, A2_N1(6), H2_N1(6)
        real(8) :: born_H3_N1, H3_N1, born_H4_N1, H4_N1, BG_11, BG_12
        real(8) :: BG_13, BG_21, BG_22, BG_23, BG_31, BG_32, BG_33
        real(8) :: BGB_11, BGB_22, BGB_33, BGB_12, BGB_13, BGB_23
        real(8) :: BG_11_v2, BG_12_v2, BG_13_v2, BG_21_v2, BG_22_v2
        real(8) :: BG_23_v2, BG_31_v2, BG_32_v2, BG_33_v2, BGB_11_v2
        real(8) :: BGB_22_v2, BGB_33_v2, BGB_12_v2, BGB_13_v2, BGB_23_v2
        real(8) :: two_over_J, dissipated_fraction_N1, minus_c_H3_N1
        real(8) :: c_H1_N1, Sfactor_H1_N1, BSB_11_dissipated
        real(8) :: BSB_22_dissipated, BSB_33_dissipated
        real(8) :: BSB_12_dissipated, BSB_13_dissipated
        real(8) :: BSB_23_dissipated, c_H4_N1, c_H2_N1, Sfactor_H2_N1
        real(8) :: BSB_11_dissipated_v2, BSB_22_dissipated_v2
        real(8) :: BSB_33_dissipated_v2, BSB_12_dissipated_v2
        real(8) :: BSB_13_dissipated_v2, BSB_23_dissipated_v2
        real(8) :: mean_dissipated
        status = 0
! The constants. N1 is network 1
        f_N1 = props(1)
        mu_N1 = props(2)
        beta_N1 = props(3)
        rate_N1 = props(4)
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
        v1 = beta_N1*lnJ0*(beta_N1*lnJ0)
        if (v1 < SMALL_SQUARE) then
          v2 = 1 + 0.5_8*(beta_N1*lnJ0) + (SIXTH + 1.0_8/24*(beta_N1*   &
     &      lnJ0))*v1 + (1.0_8/120 + 1.0_8/720*(beta_N1*lnJ0) +         &
     &      (1.0_8/5040 + 1.0_8/40320*(beta_N1*lnJ0))*v1)*(v1*v1)
          J0_beta = 1 + beta_N1*lnJ0*(v2 + (1.0_8/362880 +              &
     &      1.0_8/3628800*(beta_N1*lnJ0))*(v1*v1*(v1*v1)))
        else
          J0_beta = exp(beta_N1*lnJ0)
        end if
        J0_beta_p_1 = J0*J0_beta
        J0_mbeta = 1/J0_beta
        J0_1_m_beta = J0*J0_mbeta
        v3 = beta_N1*lnJ*(beta_N1*lnJ)
        if (v3 < SMALL_SQUARE) then
          v4 = 1 + 0.5_8*(beta_N1*lnJ) + (SIXTH + 1.0_8/24*(beta_N1*    &
     &      lnJ))*v3 + (1.0_8/120 + 1.0_8/720*(beta_N1*lnJ) +           &
     &      (1.0_8/5040 + 1.0_8/40320*(beta_N1*lnJ))*v3)*(v3*v3)
          J_beta = 1 + beta_N1*lnJ*(v4 + (1.0_8/362880 + 1.0_8/3628800* &
     &      (beta_N1*lnJ))*(v3*v3*(v3*v3)))
        else
          J_beta = exp(beta_N1*lnJ)
        end if
        J_mbeta = 1/J_beta
! Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = w1 = g dt
! m/2. For a small x, by series
        x_N1 = rate_N1*dt
        if (x_N1 < SMALL_X) then
          v5 = x_N1*x_N1*(x_N1*x_N1)
          v6 = 0.5_8 - SIXTH*x_N1 + (1.0_8/24 - 1.0_8/120*x_N1)*(x_N1*  &
     &      x_N1) + (1.0_8/720 - 1.0_8/5040*x_N1 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N1)*(x_N1*x_N1))*v5
          series_N1 = v6 + 1.0_8/3628800*(v5*v5)
          m_N1 = 1 - x_N1*series_N1
          e_N1 = 1 - x_N1*m_N1
          early_N1 = 0.5_8*m_N1
        else
          v7 = merge(x_N1, LARGEST_X, x_N1 < LARGEST_X)
          e_N1 = exp(-v7)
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
! dissipated. Cauchy stress: sigma = B S B^T + mean I. For a function of
! C, S = 2/J dW/dC and B = F. For a function of the inverse of C, S =
! -2/J dW/dCinv and B = F^-T. mean = 1/J dW/dL, with L = ln J
        two_over_J = 2*J_m1
        dissipated_fraction_N1 = x_N1*(early_N1 + early_N1)*(1/(1 +     &
     &    e_N1))
        minus_c_H3_N1 = f_N1*mu_N1
        c_H1_N1 = 0.5_8*minus_c_H3_N1
        Sfactor_H1_N1 = two_over_J*(dissipated_fraction_N1*c_H1_N1)
        BSB_11_dissipated = BGB_11*Sfactor_H1_N1
        BSB_22_dissipated = BGB_22*Sfactor_H1_N1
        BSB_33_dissipated = BGB_33*Sfactor_H1_N1
        BSB_12_dissipated = BGB_12*Sfactor_H1_N1
        BSB_13_dissipated = BGB_13*Sfactor_H1_N1
        BSB_23_dissipated = BGB_23*Sfactor_H1_N1
        c_H4_N1 = mu_N1*(1 - f_N1)
        c_H2_N1 = 0.5_8*c_H4_N1
        Sfactor_H2_N1 = -two_over_J*(dissipated_fraction_N1*c_H2_N1)
        BSB_11_dissipated_v2 = BGB_11_v2*Sfactor_H2_N1
        BSB_22_dissipated_v2 = BGB_22_v2*Sfactor_H2_N1
        BSB_33_dissipated_v2 = BGB_33_v2*Sfactor_H2_N1
        BSB_12_dissipated_v2 = BGB_12_v2*Sfactor_H2_N1
        BSB_13_dissipated_v2 = BGB_13_v2*Sfactor_H2_N1
        BSB_23_dissipated_v2 = BGB_23_v2*Sfactor_H2_N1
        mean_dissipated = J_m1*(H4_N1*(J_beta*(c_H4_N1*                 &
     &    dissipated_fraction_N1)) - H3_N1*(J_mbeta*(minus_c_H3_N1*     &
     &    dissipated_fraction_N1)))
        ddissipation(1) = BSB_11_dissipated + BSB_11_dissipated_v2 +    &
     &    mean_dissipated
        ddissipation(2) = BSB_22_dissipated + BSB_22_dissipated_v2 +    &
     &    mean_dissipated
        ddissipation(3) = BSB_33_dissipated + BSB_33_dissipated_v2 +    &
     &    mean_dissipated
        ddissipation(4) = BSB_12_dissipated + BSB_12_dissipated_v2
        ddissipation(5) = BSB_13_dissipated + BSB_13_dissipated_v2
        ddissipation(6) = BSB_23_dissipated + BSB_23_dissipated_v2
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
     &    N1_NEWEST = 16
        real(8), parameter :: SIXTH = 0.16666666666666666_8,            &
     &    NEAR_ZERO = 1e-100_8, NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: props(4), f0(3,3), f1(3,3), dt, state(17)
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
! Below this z^2, (exp(z) - 1)/z is a series
        real(8), parameter :: SMALL_SQUARE = 0.01_8
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
        real(8) :: f_N1, mu_N1, beta_N1, rate_N1, cof_11, minus_cof_12
        real(8) :: J, cof0_11, minus_cof0_12, J0, tanh_half_lnJ, v1, v2
        real(8) :: lnJ, J_m1, tanh_half_lnJ0, v3, v4, lnJ0, J0_m1, v5
        real(8) :: v6, J0_beta, J0_beta_p_1, J0_mbeta, J0_1_m_beta, v7
        real(8) :: v8, J_beta, J_mbeta, x_N1, v9, v10, series_N1, m_N1
        real(8) :: v11, e_N1, m_N1_v2, early_N1, w0_N1, cof0_33
        real(8) :: adjC0_33, C0_33, FinvT_33, born_N1, born_H1_N1
        real(8) :: H1_N1_33, born_H2_N1, H2_N1_33, born_H3_N1, H3_N1
        real(8) :: born_H4_N1, H4_N1, BG_33, BGB_33, BG_33_v2, BGB_33_v2
        real(8) :: minus_c_H3_N1, c_H1_N1, two_over_J, Sfactor_H1_N1
        real(8) :: BSB_33, c_H4_N1, c_H2_N1, Sfactor_H2_N1, BSB_33_v2
        real(8) :: mean, s_33, Dshape_33_33, minus_dJ_mbeta_dlnJ
        real(8) :: dJ_beta_dlnJ, half_bulk, D_11_22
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
        v5 = beta_N1*lnJ0*(beta_N1*lnJ0)
        if (v5 < SMALL_SQUARE) then
          v6 = 1 + 0.5_8*(beta_N1*lnJ0) + (SIXTH + 1.0_8/24*(beta_N1*   &
     &      lnJ0))*v5 + (1.0_8/120 + 1.0_8/720*(beta_N1*lnJ0) +         &
     &      (1.0_8/5040 + 1.0_8/40320*(beta_N1*lnJ0))*v5)*(v5*v5)
          J0_beta = 1 + beta_N1*lnJ0*(v6 + (1.0_8/362880 +              &
     &      1.0_8/3628800*(beta_N1*lnJ0))*(v5*v5*(v5*v5)))
        else
          J0_beta = exp(beta_N1*lnJ0)
        end if
        J0_beta_p_1 = J0*J0_beta
        J0_mbeta = 1/J0_beta
        J0_1_m_beta = J0*J0_mbeta
        v7 = beta_N1*lnJ*(beta_N1*lnJ)
        if (v7 < SMALL_SQUARE) then
          v8 = 1 + 0.5_8*(beta_N1*lnJ) + (SIXTH + 1.0_8/24*(beta_N1*    &
     &      lnJ))*v7 + (1.0_8/120 + 1.0_8/720*(beta_N1*lnJ) +           &
     &      (1.0_8/5040 + 1.0_8/40320*(beta_N1*lnJ))*v7)*(v7*v7)
          J_beta = 1 + beta_N1*lnJ*(v8 + (1.0_8/362880 + 1.0_8/3628800* &
     &      (beta_N1*lnJ))*(v7*v7*(v7*v7)))
        else
          J_beta = exp(beta_N1*lnJ)
        end if
        J_mbeta = 1/J_beta
! Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = w1 = g dt
! m/2. For a small x, by series
        x_N1 = rate_N1*dt
        if (x_N1 < SMALL_X) then
          v9 = x_N1*x_N1*(x_N1*x_N1)
          v10 = 0.5_8 - SIXTH*x_N1 + (1.0_8/24 - 1.0_8/120*x_N1)*(x_N1* &
     &      x_N1) + (1.0_8/720 - 1.0_8/5040*x_N1 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N1)*(x_N1*x_N1))*v9
          series_N1 = v10 + 1.0_8/3628800*(v9*v9)
          m_N1 = 1 - x_N1*series_N1
          e_N1 = 1 - x_N1*m_N1
          early_N1 = 0.5_8*m_N1
        else
          v11 = merge(x_N1, LARGEST_X, x_N1 < LARGEST_X)
          e_N1 = exp(-v11)
          m_N1_v2 = 1/(NEAR_ZERO + x_N1)*(1 - e_N1)
          early_N1 = 0.5_8*m_N1_v2
        end if
        w0_N1 = x_N1*early_N1
! The adjugate of C0 = F0^T F0, which is its inverse times J^2, from the
! cofactors
        cof0_33 = f0(1,1)*f0(2,2) - f0(1,2)*f0(2,1)
        adjC0_33 = cof0_33*cof0_33
! C0 = F0^T F0
        C0_33 = f0(3,3)*f0(3,3)
! The inverse of C, from FinvT = F^-T
        FinvT_33 = (f1(1,1)*f1(2,2) - f1(1,2)*f1(2,1))*J_m1
! History of N1: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N1 = w0_N1 + state(N1_NEWEST)*e_N1
        born_H1_N1 = J0_m1*born_N1
        H1_N1_33 = e_N1*(1 + state(3)) + adjC0_33*born_H1_N1
        born_H2_N1 = J0*born_N1
        H2_N1_33 = e_N1*(1 + state(9)) + C0_33*born_H2_N1
        born_H3_N1 = J0_beta_p_1*born_N1
        H3_N1 = born_H3_N1 + e_N1*(1 + state(13))
        born_H4_N1 = J0_1_m_beta*born_N1
        H4_N1 = born_H4_N1 + e_N1*(1 + state(14))
! A history G that is alone with C or its inverse is pushed forward
! first, since G : C = tr(B G B^T)
        BG_33 = f1(3,3)*H1_N1_33
        BGB_33 = f1(3,3)*BG_33
        BG_33_v2 = H2_N1_33*FinvT_33
        BGB_33_v2 = FinvT_33*BG_33_v2
! Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J
! dW/dC and B = F. For a function of the inverse of C, S = -2/J dW/dCinv
! and B = F^-T. mean = 1/J dW/dL, with L = ln J
        minus_c_H3_N1 = f_N1*mu_N1
        c_H1_N1 = 0.5_8*minus_c_H3_N1
        two_over_J = 2*J_m1
        Sfactor_H1_N1 = c_H1_N1*two_over_J
        BSB_33 = BGB_33*Sfactor_H1_N1
        c_H4_N1 = mu_N1*(1 - f_N1)
        c_H2_N1 = 0.5_8*c_H4_N1
        Sfactor_H2_N1 = -c_H2_N1*two_over_J
        BSB_33_v2 = BGB_33_v2*Sfactor_H2_N1
        mean = J_m1*(H4_N1*(c_H4_N1*J_beta) - H3_N1*(minus_c_H3_N1*     &
     &    J_mbeta))
        sigma33(1) = BSB_33 + BSB_33_v2 + mean
! Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I +
! I s) of s = B S B^T, negated for Cinv
        s_33 = BSB_33 - BSB_33_v2
        Dshape_33_33 = 2*s_33
! Tangent, with the change of volume: D = Dshape + q I + I q, with q = B
! dS/dL B^T + I/(2 J) d2W/dL2
        minus_dJ_mbeta_dlnJ = beta_N1*J_mbeta
        dJ_beta_dlnJ = beta_N1*J_beta
        half_bulk = (H3_N1*(minus_c_H3_N1*minus_dJ_mbeta_dlnJ) + H4_N1* &
     &    (c_H4_N1*dJ_beta_dlnJ))*(0.5_8*J_m1)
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
! umatgen checksum 0ec0f33b: a rebuild saves this file if edited
