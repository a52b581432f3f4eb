!DEC$ FIXEDFORMLINESIZE:72
! The line above keeps Intel Fortran to 72 columns under -extend-source.
! If a compiler objects to the & in column 73, build with --form fixed.
!
! ANSYS user material, written by umatgen 0.3.0. To change it, change
! the material and build again. The values of the constants are in the
! input card.
!
! Contents, by line
!     97  usermat: The entry point
!    126  umatgen_substep: One substep of one point
!    215  umatgen_in_plane: The stretch within the plane, for plane ...
!    236  umatgen_stop: End the job with a message
!    286  umatgen_warn: Warn of a substep that is too long
!    314  umatgen_sampled: Whether an element may warn in this increment
!    334  umatgen_plane_stress: One increment of a point in plane stress
!    392  umatgen_thickness: Search for the thickness
!    440  umatgen_stretch: The stretch U of the polar decomposition ...
!    602  umatgen1_point: One step of one point
!    830    The constants
!    870    Functions of the volume ratios
!    977    Eigenvalues and eigenvectors (the rows of N) of C0 = ...
!   1166    Weights of N3
!   1185    The powers C0p1, C0p2, ..
!   1205    The powers Cp1, Cp2, ..
!   1236    History of N3
!   1275    Cauchy stress
!   1615    Accuracy
!   1705    Tangent, from the curvature of the powers of C
!   2057    Tangent at a fixed L
!   2074    Tangent, with the change of volume
!   2110    Results
!   2134  umatgen1_thickness: Stress 33 in a plane step
!
! The model is that of Castonguay, Fernandes, Puso and Aubry, "A
! Hereditary Integral, Transient Network Approach to Modeling Permanent
! Set and Viscoelastic Response in Polymers". W is the energy of a
! network per original volume. Chains break at the rate k and form, free
! of stress, at the rate g (by default g = k). W is a function of the
! deformation since a chain's birth.
!
! Material 1: OGDEN-HILL
!   The paper's foam cube: two permanent Ogden-Hill terms and a
!   transient one.
!   The constants of ogden-hill are for time in s and stress in MPa.
!   Network 1, permanent, ogden-hill
!     W = -mu*boxcox(J, -2*alpha*beta) + mu*(trC(alpha) - 3)/(2*alpha)
!   Network 2, permanent, ogden-hill
!     W = -mu*boxcox(J, -2*alpha*beta) + mu*(trC(alpha) - 3)/(2*alpha)
!   Network 3, transient, ogden-hill
!     W = -mu*boxcox(J, -2*alpha*beta) + mu*(trC(alpha) - 3)/(2*alpha)
!     k = rate
!   Integration rule: average
!
!   Constants: 10
!       1  1.mu (stress)
!       2  1.alpha, not 0
!       3  1.beta, > -0.333333
!       4  2.mu (stress)
!       5  2.alpha, not 0
!       6  2.beta, > -0.333333
!       7  3.mu (stress)
!       8  3.alpha, not 0
!       9  3.beta, > -0.333333
!      10  3.rate (1/time), >= 0
!   State variables: 10, all zero at the start. A history is stored less
!   its undeformed value
!           1-6  N3_H1: history of J C^(-alpha)
!             7  N3_H2: history of J^(2*alpha*beta + 1)
!             8  N3_REST: energy that is fixed at birth
!             9  N3_NEWEST: weight of the latest birth
!            10  N3_ENERGY: stored energy
!   Operations a point, over all branches of the code:
!     umatgen1_point: 2743
!     umatgen1_thickness: 332
!
! A status is 0, or says why there is no result:
!     1  STATUS_VOLUME: det F is not positive
!     2  STATUS_NOT_FINITE: the result is not finite
!     4  STATUS_CONSTANTS: a constant is out of bounds
!     6  STATUS_TIME: the time increment is negative
!     8  STATUS_CARD: the constants or the state variables do not fit
!     this routine
!    10  STATUS_ELEMENT: this element is not supported
!    15  STATUS_NO_GRADIENT: the routine gets no deformation gradient
!    16  STATUS_PROCEDURE: harmonic analysis is not supported
!    20  STATUS_PRECISION: at this stretch, rounding would spoil the
!    stress by more than a thousandth
!
! After a material's state variables come six more: U - I at the last
! substep. After its constants come its fields, and a key that names the
! material.
! Entry points have no local array and all other routines are recursive,
! so threads share no data under any compiler.

! The entry point.
      subroutine usermat(matId, elemId, kDomIntPt, kLayer, kSectPt,     &
     &  ldstep, isubst, keycut, nDirect, nShear, ncomp, nStatev, nProp, &
     &  Time, dTime, Temp, dTemp, stress, ustatev, dsdePl, sedEl, sedPl,&
     &  epseq, Strain, dStrain, epsPl, prop, coords, var0, defGrad_t,   &
     &  defGrad, tsstif, epsZZ, cutFactor, pVolDer, hrmflg, var3, var4, &
     &  var5, var6, var7)
!DEC$ ATTRIBUTES DLLEXPORT :: usermat
        implicit none
        integer :: matId, elemId, kDomIntPt, kLayer, kSectPt, ldstep,   &
     &    isubst, keycut, nDirect, nShear, ncomp, nStatev, nProp
        real(8) :: dTime, Temp, dTemp, stress(ncomp), ustatev(*),       &
     &    dsdePl(ncomp,ncomp), sedEl, sedPl, dStrain(ncomp), prop(*),   &
     &    defGrad_t(3,3), defGrad(3,3), tsstif(2), epsZZ, cutFactor,    &
     &    hrmflg
        real(8) :: Time, epseq, Strain(ncomp), epsPl(ncomp), coords(3), &
     &    var0, pVolDer(3), var3, var4, var5, var6, var7
! The caller fixes the arguments. This line does nothing but tell the
! compiler which are not needed.
        if (any([kind(ldstep), kind(Time), kind(Temp), kind(dTemp),     &
     &    kind(epseq), kind(Strain), kind(epsPl), kind(coords),         &
     &    kind(var0), kind(cutFactor), kind(pVolDer), kind(var3),       &
     &    kind(var4), kind(var5), kind(var6), kind(var7)] < 0)) continue
        call umatgen_substep(matId, elemId, kDomIntPt, kLayer, kSectPt, &
     &    isubst, keycut, nDirect, nShear, ncomp, nStatev, nProp, dTime,&
     &    stress, ustatev, dsdePl, sedEl, sedPl, dStrain, prop,         &
     &    defGrad_t, defGrad, tsstif, epsZZ, hrmflg)
      end subroutine usermat

! One substep of one point. It checks the card and the element.
      recursive subroutine umatgen_substep(matId, elemId, kDomIntPt,    &
     &  kLayer, kSectPt, isubst, keycut, nDirect, nShear, ncomp,        &
     &  nStatev, nProp, dTime, stress, ustatev, dsdePl, sedEl, sedPl,   &
     &  dStrain, prop, defGrad_t, defGrad, tsstif, epsZZ, hrmflg)
        implicit none
        integer(4), parameter :: STATUS_NOT_FINITE = 2, STATUS_CARD = 8,&
     &    STATUS_ELEMENT = 10, STATUS_NO_GRADIENT = 15,                 &
     &    STATUS_PROCEDURE = 16, STATE_COUNT = 10
        integer :: matId, elemId, kDomIntPt, kLayer, kSectPt, isubst,   &
     &    keycut, nDirect, nShear, ncomp, nStatev, nProp
        real(8) :: dTime, stress(ncomp), ustatev(*),                    &
     &    dsdePl(ncomp,ncomp), sedEl, sedPl, dStrain(ncomp), prop(*),   &
     &    defGrad_t(3,3), defGrad(3,3), tsstif(2), epsZZ, hrmflg
        real(8) :: f0(3,3), f1(3,3), state(STATE_COUNT), cauchy(6),     &
     &    tangent(6,6), energy, dissipation, dt_ratio
        integer(4) :: material_number, status, n
        real(8), parameter :: LEAST_STRAIN = 1e-12_8
        integer :: place(6), i
        integer, parameter :: KEY1 = 7675001
        material_number = 0
        if (nProp == 11 .and. nStatev >= 16) then
          if (abs(prop(nProp) - KEY1) < 0.5_8) material_number = 1
        end if
        n = STATE_COUNT
        status = 0
        if (maxval(abs(dStrain)) > LEAST_STRAIN .and. maxval(abs(defGrad&
     &    - defGrad_t)) <= 0) status = STATUS_NO_GRADIENT
        if (abs(hrmflg) > 0) status = STATUS_PROCEDURE
        if (.not. ((nDirect == 3 .and. nShear == 3) .or. (nDirect >= 2  &
     &    .and. nShear == 1))) status = STATUS_ELEMENT
        if (material_number == 0) status = STATUS_CARD
        if (status /= 0) call umatgen_stop(status, matId, elemId,       &
     &    kDomIntPt)
! ANSYS wants stress and tangent in axes that turn with the material,
! which is what F = U gives.
        f0 = reshape([ustatev(n+1) + 1, ustatev(n+4), ustatev(n+5),     &
     &    ustatev(n+4), ustatev(n+2) + 1, ustatev(n+6), ustatev(n+5),   &
     &    ustatev(n+6), ustatev(n+3) + 1], [3, 3])
! The kernel's component for each of the solver's.
        place = [1, 2, 3, 4, 6, 5]
        if (nDirect == 3) then
          call umatgen_stretch(defGrad, f1, status)
          state(1:n) = ustatev(1:n)
          if (status == 0) then
            call umatgen1_point(epsilon(1.0_8), prop, f0, f1, dTime,    &
     &        state, cauchy, tangent, energy, dissipation, dt_ratio,    &
     &        status)
          end if
        else
          place(3) = 4
          call umatgen_in_plane(defGrad, f1, status)
          if (status == 0) call umatgen_plane_stress(epsilon(dTime),    &
     &      prop, f0, f1, dTime, ustatev, state, cauchy, tangent,       &
     &      energy, dissipation, dt_ratio, status)
        end if
        if (status > STATUS_NOT_FINITE) call umatgen_stop(status, matId,&
     &    elemId, kDomIntPt)
        if (status /= 0) then
! A shorter substep may succeed.
          keycut = 1
          dsdePl = 0
          return
        end if
        keycut = 0
! dt_ratio is the factor by which this substep could have been longer.
        if (dt_ratio < 1 .and. kDomIntPt == 1 .and. kLayer <= 1 .and.   &
     &    kSectPt <= 1) then
          call umatgen_warn(elemId, isubst)
        end if
        tsstif = abs([tangent(5,5), tangent(6,6)])
        if (nDirect == 2) then
          epsZZ = log(f1(3,3))
          do i = 1, 3
            if (abs(tangent(3,3)) > 0) tangent(:,place(i)) = tangent(:, &
     &        place(i)) - tangent(:,3)*(tangent(3,place(i))/tangent(3,  &
     &        3))
          end do
        end if
        stress = cauchy(place(1:ncomp))
        dsdePl = tangent(place(1:ncomp),place(1:ncomp))
        ustatev(1:n) = state(1:n)
        ustatev(n+1:n+6) = [f1(1,1) - 1, f1(2,2) - 1, f1(3,3) - 1, f1(1,&
     &    2), f1(1,3), f1(2,3)]
        sedEl = energy
        sedPl = sedPl + dissipation
      end subroutine umatgen_substep

! The stretch within the plane, for plane stress. It depends on the
! first two columns of F alone.
      recursive subroutine umatgen_in_plane(f, u, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1
        real(8) :: f(3,3), u(3,3)
        integer(4) :: status
        real(8) :: c(2,2), area
        c = matmul(transpose(f(:,1:2)), f(:,1:2))
        area = sqrt(max(c(1,1)*c(2,2) - c(1,2)**2, 0.0_8))
        status = STATUS_VOLUME
        if (.not. area > 0) return
        if (abs(f(3,1)) + abs(f(3,2)) <= 0 .and. f(1,1)*f(2,2) < f(1,2)*&
     &    f(2,1)) return
        status = 0
        u = 0
        u(1:2,1:2) = c
        u(1,1) = c(1,1) + area
        u(2,2) = c(2,2) + area
        u = u/sqrt(c(1,1) + c(2,2) + 2*area)
      end subroutine umatgen_in_plane

! End the job with a message.
      recursive subroutine umatgen_stop(status, material, element,      &
     &  point)
        implicit none
        integer(4), parameter :: STATUS_CONSTANTS = 4, STATUS_TIME = 6, &
     &    STATUS_CARD = 8, STATUS_ELEMENT = 10, STATUS_NO_GRADIENT = 15,&
     &    STATUS_PROCEDURE = 16, STATUS_PRECISION = 20
        integer(4) :: status
        integer :: material, element, point
        integer, parameter :: STOP_NUMBER = 5000, FATAL = 4
        real(8) :: numbers(1)
        character(32) :: words(1)
        character(315) :: message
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
     &    'this routine. Use the TB,USER and TB,STATE ' //              &
     &    'commands that came with it'
        if (status == STATUS_ELEMENT) reason =                          &
     &    'this element is not supported. Use solid, plane ' //         &
     &    'or axisymmetric elements'
        if (status == STATUS_NO_GRADIENT) reason =                      &
     &    'the routine gets no deformation gradient. The ' //           &
     &    'strain changes but F does not. Use NLGEOM,ON, ' //           &
     &    'and no thermal expansion of the solver''s'
        if (status == STATUS_PROCEDURE) reason =                        &
     &    'harmonic analysis is not supported. Use a static' //         &
     &    ' or a transient analysis'
        if (status == STATUS_PRECISION) reason =                        &
     &    'at this stretch, rounding would spoil the stress' //         &
     &    ' by more than a thousandth. Run in double ' //               &
     &    'precision, or give the transient networks a ' //             &
     &    'lower exponent or degree'
        numbers = status
        words = ' '
        write(message,'(4(a,i0),3a)') 'umatgen status ', status,        &
     &    ', material ', material, ', element ', element, ', point ',   &
     &    point, ': ', trim(reason), '.'
        call erhandler('usermat', STOP_NUMBER, FATAL, trim(message),    &
     &    numbers, words)
        stop 1
      end subroutine umatgen_stop

! Warn of a substep that is too long.
      recursive subroutine umatgen_warn(element, substep)
        implicit none
        integer :: element, substep
        integer, parameter :: WARNING_NUMBER = 5001, WARNING = 2
        real(8) :: numbers(1)
        character(32) :: words(1)
        character(327) :: message
        logical, external :: umatgen_sampled
        if (.not. umatgen_sampled(real(element, 8), real(substep, 8)))  &
     &    return
        numbers = 0
        words = ' '
        write(message,'(2(a,i0),3a)') 'umatgen, element ', element,     &
     &    ', substep ', substep, ': ',                                  &
     &    'the increment is far too long for this material,' //         &
     &    ' so the result may be well off. Take shorter ' //            &
     &    'increments, or give the material an accuracy ' //            &
     &    'such as 0.01, with which the routine shortens ' //           &
     &    'them. Only a sample of the elements says so', '.'
        call erhandler('usermat', WARNING_NUMBER, WARNING,              &
     &    trim(message), numbers, words)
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
        integer(4), parameter :: STATUS_VOLUME = 1, STATE_COUNT = 10,   &
     &    N3_NEWEST = 9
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

! The stretch U of the polar decomposition F = R U.
!   f: deformation gradient
!   u: right stretch tensor
      recursive subroutine umatgen_stretch(f, u, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1
        real(8), parameter :: THIRD = 0.3333333333333333_8,             &
     &    SIXTH = 0.16666666666666666_8
        real(8), intent(in) :: f(3,3)
        real(8), intent(inout) :: u(3,3)
        integer(4), intent(out) :: status
! Where eigenvalues are equal, these prevent a division by zero
        real(8), parameter :: LEAST_SIZE2 = 1e-60_8,                    &
     &    LEAST_GAP2 = 1e-200_8
! The largest root of x^3 - 3 x = s, to 2e-6 for s from 0 to 2
        real(8), parameter :: CUBIC0 = 1.73205212_8,                    &
     &    CUBIC1 = 0.16661886_8, CUBIC2 = -0.02376251_8,                &
     &    CUBIC3 = 0.00547491_8, CUBIC4 = -0.00112081_8,                &
     &    CUBIC5 = 0.00012171_8
        real(8) :: cof_11, cof_12, cof_13, J, C_11, C_22, C_33, C_12
        real(8) :: C_13, C_23, devC_11, devC_22, devC_33, v1
        real(8) :: inverse_size, unit_devC_11, unit_devC_22
        real(8) :: unit_devC_33, unit_devC_12, unit_devC_13
        real(8) :: unit_devC_23, det_devC, v2, root_guess, v3, v4, root
        real(8) :: shifted_11, shifted_22, shifted_33, adj_11, adj_12
        real(8) :: adj_13, adj_22, adj_23, adj_33, keep_of2
        real(8) :: largest_of2_size, largest_of2_1, largest_of2_2
        real(8) :: largest_of2_3, keep_of3, largest_of3_1, largest_of3_2
        real(8) :: largest_of3_3, v5, N_11, N_12, N_13, v6, v7, Q_21
        real(8) :: minus_Q_22, minus_Q_23, Q_32, minus_Q_33, QC_11
        real(8) :: QC_12, QC_13, QC_21, QC_22, QC_23, QC_31, QC_32
        real(8) :: QC_33, QCQ_11, QCQ_22, QCQ_33, QCQ_23, v8, tan_turn
        real(8) :: cos_turn, eigen_2, eigen_3, N_21, minus_N_22, N_23
        real(8) :: N_31, N_32, minus_N_33, stretch_1, stretch_2
        real(8) :: stretch_3
        status = 0
! The deformation at the end of the step: J = det F > 0
        cof_11 = f(2,2)*f(3,3) - f(2,3)*f(3,2)
        cof_12 = f(2,3)*f(3,1) - f(2,1)*f(3,3)
        cof_13 = f(2,1)*f(3,2) - f(2,2)*f(3,1)
        J = f(1,3)*cof_13 + (f(1,1)*cof_11 + f(1,2)*cof_12)
        if (.not. (J > 0)) then
          status = STATUS_VOLUME
          return
        end if
! U has the eigenvectors N of C = F^T F, and the roots of its
! eigenvalues
        C_11 = f(3,1)*f(3,1) + (f(1,1)*f(1,1) + f(2,1)*f(2,1))
        C_22 = f(3,2)*f(3,2) + (f(1,2)*f(1,2) + f(2,2)*f(2,2))
        C_33 = f(3,3)*f(3,3) + (f(1,3)*f(1,3) + f(2,3)*f(2,3))
        C_12 = f(3,1)*f(3,2) + (f(1,1)*f(1,2) + f(2,1)*f(2,2))
        C_13 = f(3,1)*f(3,3) + (f(1,1)*f(1,3) + f(2,1)*f(2,3))
        C_23 = f(3,2)*f(3,3) + (f(1,2)*f(1,3) + f(2,2)*f(2,3))
        devC_11 = THIRD*(C_11 - C_22 - (C_33 - C_11))
        devC_22 = THIRD*(C_22 - C_33 - (C_11 - C_22))
        devC_33 = THIRD*(C_33 - C_11 - (C_22 - C_33))
        v1 = C_13*(2*C_13) + C_23*(2*C_23) + (devC_11*devC_11 + devC_22*&
     &    devC_22 + (devC_33*devC_33 + C_12*(2*C_12)))
        inverse_size = 1/sqrt(SIXTH*v1 + LEAST_SIZE2)
        unit_devC_11 = devC_11*inverse_size
        unit_devC_22 = devC_22*inverse_size
        unit_devC_33 = devC_33*inverse_size
        unit_devC_12 = C_12*inverse_size
        unit_devC_13 = C_13*inverse_size
        unit_devC_23 = C_23*inverse_size
        det_devC = unit_devC_13*(unit_devC_12*unit_devC_23 -            &
     &    unit_devC_22*unit_devC_13) + (unit_devC_11*(unit_devC_22*     &
     &    unit_devC_33 - unit_devC_23*unit_devC_23) + unit_devC_12*     &
     &    (unit_devC_13*unit_devC_23 - unit_devC_33*unit_devC_12))
        v2 = abs(det_devC)*abs(det_devC)
        root_guess = CUBIC0 + abs(det_devC)*CUBIC1 + (CUBIC2 +          &
     &    abs(det_devC)*CUBIC3)*v2 + (CUBIC4 + abs(det_devC)*CUBIC5)*   &
     &    (v2*v2)
        v3 = root_guess*(root_guess*root_guess - 3) - abs(det_devC)
        v4 = 3*(root_guess*root_guess - 1)
        root = sign(root_guess - v3*v4*(1/(v4*v4 - v3*(3*root_guess))), &
     &    det_devC)
        shifted_11 = unit_devC_11 - root
        shifted_22 = unit_devC_22 - root
        shifted_33 = unit_devC_33 - root
        adj_11 = shifted_22*shifted_33 - unit_devC_23*unit_devC_23
        adj_12 = unit_devC_13*unit_devC_23 - unit_devC_12*shifted_33
        adj_13 = unit_devC_12*unit_devC_23 - unit_devC_13*shifted_22
        adj_22 = shifted_11*shifted_33 - unit_devC_13*unit_devC_13
        adj_23 = unit_devC_12*unit_devC_13 - unit_devC_23*shifted_11
        adj_33 = shifted_11*shifted_22 - unit_devC_12*unit_devC_12
        keep_of2 = 0.5_8 + sign(0.5_8, adj_11 - adj_22)
        largest_of2_size = adj_11*keep_of2 + adj_22*(1 - keep_of2)
        largest_of2_1 = adj_11*keep_of2 + adj_12*(1 - keep_of2)
        largest_of2_2 = adj_22*(1 - keep_of2) + adj_12*keep_of2
        largest_of2_3 = adj_13*keep_of2 + adj_23*(1 - keep_of2)
        keep_of3 = 0.5_8 + sign(0.5_8, largest_of2_size - adj_33)
        largest_of3_1 = largest_of2_1*keep_of3 + adj_13*(1 - keep_of3)
        largest_of3_2 = largest_of2_2*keep_of3 + adj_23*(1 - keep_of3)
        largest_of3_3 = adj_33*(1 - keep_of3) + largest_of2_3*keep_of3
        v5 = 1/sqrt(largest_of3_3*largest_of3_3 + (largest_of3_1*       &
     &    largest_of3_1 + largest_of3_2*largest_of3_2))
        N_11 = largest_of3_1*v5
        N_12 = largest_of3_2*v5
        N_13 = largest_of3_3*v5
        v6 = sign(1.0_8, N_13)
        v7 = 1/(1 + N_13*v6)
        Q_21 = 1 - v7*(N_11*N_11)
        minus_Q_22 = v7*(N_11*N_12)
        minus_Q_23 = N_11*v6
        Q_32 = 1 - v7*(N_12*N_12)
        minus_Q_33 = N_12*v6
        QC_11 = C_13*N_13 + (C_11*N_11 + C_12*N_12)
        QC_12 = C_23*N_13 + (C_12*N_11 + C_22*N_12)
        QC_13 = C_33*N_13 + (C_13*N_11 + C_23*N_12)
        QC_21 = C_11*Q_21 - C_12*minus_Q_22 - C_13*minus_Q_23
        QC_22 = C_12*Q_21 - C_22*minus_Q_22 - C_23*minus_Q_23
        QC_23 = C_13*Q_21 - C_23*minus_Q_22 - C_33*minus_Q_23
        QC_31 = C_12*Q_32 - C_11*minus_Q_22 - C_13*minus_Q_33
        QC_32 = C_22*Q_32 - C_12*minus_Q_22 - C_23*minus_Q_33
        QC_33 = C_23*Q_32 - C_13*minus_Q_22 - C_33*minus_Q_33
        QCQ_11 = N_13*QC_13 + (N_11*QC_11 + N_12*QC_12)
        QCQ_22 = Q_21*QC_21 - minus_Q_22*QC_22 - minus_Q_23*QC_23
        QCQ_33 = Q_32*QC_32 - minus_Q_22*QC_31 - minus_Q_33*QC_33
        QCQ_23 = Q_32*QC_22 - minus_Q_22*QC_21 - minus_Q_33*QC_23
        v8 = 0.5_8*(QCQ_33 - QCQ_22) + sign(sqrt(0.5_8*(QCQ_33 -        &
     &    QCQ_22)*(0.5_8*(QCQ_33 - QCQ_22)) + QCQ_23*QCQ_23 +           &
     &    LEAST_GAP2), 0.5_8*(QCQ_33 - QCQ_22))
        tan_turn = QCQ_23*(1/v8)
        cos_turn = 1/sqrt(1 + tan_turn*tan_turn)
        eigen_2 = QCQ_22 - QCQ_23*tan_turn
        eigen_3 = QCQ_33 + QCQ_23*tan_turn
        N_21 = cos_turn*(Q_21 + minus_Q_22*tan_turn)
        minus_N_22 = cos_turn*(minus_Q_22 + Q_32*tan_turn)
        N_23 = cos_turn*(minus_Q_33*tan_turn - minus_Q_23)
        N_31 = cos_turn*(Q_21*tan_turn - minus_Q_22)
        N_32 = cos_turn*(Q_32 - minus_Q_22*tan_turn)
        minus_N_33 = cos_turn*(minus_Q_33 + minus_Q_23*tan_turn)
        stretch_1 = sqrt(abs(QCQ_11))
        stretch_2 = sqrt(abs(eigen_2))
        stretch_3 = sqrt(abs(eigen_3))
        u(1,1) = stretch_3*(N_31*N_31) + (N_11*N_11*stretch_1 +         &
     &    stretch_2*(N_21*N_21))
        u(2,2) = stretch_3*(N_32*N_32) + (N_12*N_12*stretch_1 +         &
     &    stretch_2*(minus_N_22*minus_N_22))
        u(3,3) = stretch_3*(minus_N_33*minus_N_33) + (stretch_1*(N_13*  &
     &    N_13) + stretch_2*(N_23*N_23))
        u(2,1) = stretch_3*(N_31*N_32) + (N_11*N_12*stretch_1 -         &
     &    stretch_2*(N_21*minus_N_22))
        u(3,1) = stretch_1*(N_11*N_13) + stretch_2*(N_21*N_23) -        &
     &    stretch_3*(N_31*minus_N_33)
        u(3,2) = stretch_1*(N_12*N_13) - stretch_2*(minus_N_22*N_23) -  &
     &    stretch_3*(N_32*minus_N_33)
        u(1,2) = u(2,1)
        u(1:2,3) = [u(3,1), u(3,2)]
      end subroutine umatgen_stretch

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
     &    STATUS_PRECISION = 20, N3_NEWEST = 9, N3_ENERGY = 10
        real(8), parameter :: THIRD = 0.3333333333333333_8,             &
     &    SIXTH = 0.16666666666666666_8, NEAR_ZERO = 1e-100_8,          &
     &    NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: rounding, props(10), f0(3,3), f1(3,3), dt
        real(8), intent(inout) :: state(10), stress(6), tangent(6,6),   &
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
! Where eigenvalues are equal, these prevent a division by zero
        real(8), parameter :: LEAST_SIZE2 = 1e-60_8,                    &
     &    LEAST_GAP2 = 1e-200_8
! The largest root of x^3 - 3 x = s, to 2e-6 for s from 0 to 2
        real(8), parameter :: CUBIC0 = 1.73205212_8,                    &
     &    CUBIC1 = 0.16661886_8, CUBIC2 = -0.02376251_8,                &
     &    CUBIC3 = 0.00547491_8, CUBIC4 = -0.00112081_8,                &
     &    CUBIC5 = 0.00012171_8
! Below this z^2, (exp(z) - 1)/z is a series
        real(8), parameter :: SMALL_SQUARE = 0.01_8
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
! Of (1 + |a|) |x/y - 1|: here series and quotients are both good to
! about 1e-13
        real(8), parameter :: NEAR_EQUAL = 0.05_8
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
        real(8) :: mu_N1, alpha_N1, beta_N1, mu_N2, alpha_N2, beta_N2
        real(8) :: mu_N3, alpha_N3, beta_N3, rate_N3, cof_11, cof_12
        real(8) :: cof_13, J, cof0_11, cof0_12, cof0_13, J0, J_less_1
        real(8) :: tanh_half_lnJ, v1, v2, lnJ, J_m1, tanh_half_lnJ0, v3
        real(8) :: v4, lnJ0, exponent_2_alpha_beta_N3, v5, v6, v7
        real(8) :: J0_2_alpha_beta, J0_2_alpha_beta_p_1, v8, v9, v10
        real(8) :: J_2_alpha_beta, J_m2_alpha_beta
        real(8) :: exponent_2_alpha_beta_N1, v11, v12, v13
        real(8) :: J_2_alpha_beta_v2, J_m2_alpha_beta_v2
        real(8) :: exponent_2_alpha_beta_N2, v14, v15, v16
        real(8) :: J_2_alpha_beta_v3, J_m2_alpha_beta_v3
        real(8) :: boxcoxJ0_2_alpha_beta, boxcoxJ_2_alpha_beta
        real(8) :: boxcoxJ_m2_alpha_beta, boxcoxJ_2_alpha_beta_v2
        real(8) :: boxcoxJ_m2_alpha_beta_v2, boxcoxJ_2_alpha_beta_v3
        real(8) :: boxcoxJ_m2_alpha_beta_v3, C0_11, C_11, C0_22, C_22
        real(8) :: C0_33, C_33, C0_12, C_12, C0_13, C_13, C0_23, C_23
        real(8) :: devC0_11, devC_11, devC0_22, devC_22, devC0_33
        real(8) :: devC_33, v17, inverse_size0, v18, inverse_size
        real(8) :: unit_devC0_11, unit_devC_11, unit_devC0_22
        real(8) :: unit_devC_22, unit_devC0_33, unit_devC_33
        real(8) :: unit_devC0_12, unit_devC_12, unit_devC0_13
        real(8) :: unit_devC_13, unit_devC0_23, unit_devC_23, det_devC0
        real(8) :: det_devC, v19, root0_guess, v20, root_guess, v21, v22
        real(8) :: root0, v23, v24, root, shifted0_11, shifted_11
        real(8) :: shifted0_22, shifted_22, shifted0_33, shifted_33
        real(8) :: adj0_11, adj_11, adj0_12, adj_12, adj0_13, adj_13
        real(8) :: adj0_22, adj_22, adj0_23, adj_23, adj0_33, adj_33
        real(8) :: keep0_of2, keep_of2, largest0_of2_size
        real(8) :: largest_of2_size, largest0_of2_1, largest_of2_1
        real(8) :: largest0_of2_2, largest_of2_2, largest0_of2_3
        real(8) :: largest_of2_3, keep0_of3, keep_of3, largest0_of3_1
        real(8) :: largest_of3_1, largest0_of3_2, largest_of3_2
        real(8) :: largest0_of3_3, largest_of3_3, v25, N0_11, v26, N_11
        real(8) :: N0_12, N_12, N0_13, N_13, v27, v28, Q0_21, v29, v30
        real(8) :: Q_21, minus_Q0_22, minus_Q_22, minus_Q0_23
        real(8) :: minus_Q_23, Q0_32, Q_32, minus_Q0_33, minus_Q_33
        real(8) :: QC0_11, QC_11, QC0_12, QC_12, QC0_13, QC_13, QC0_21
        real(8) :: QC_21, QC0_22, QC_22, QC0_23, QC_23, QC0_31, QC_31
        real(8) :: QC0_32, QC_32, QC0_33, QC_33, QC0Q_11, QCQ_11
        real(8) :: QC0Q_22, QCQ_22, QC0Q_33, QCQ_33, QC0Q_23, QCQ_23
        real(8) :: v31, tan_turn0, v32, tan_turn, cos_turn0, cos_turn
        real(8) :: eigen0_2, eigen_2, eigen0_3, eigen_3, N0_21, N_21
        real(8) :: minus_N0_22, minus_N_22, N0_23, N_23, N0_31, N_31
        real(8) :: N0_32, N_32, minus_N0_33, minus_N_33, FN_11, FN_12
        real(8) :: FN_13, FN_21, FN_22, FN_23, FN_31, FN_32, FN_33, x_N3
        real(8) :: v33, v34, series_N3, m_N3, v35, e_N3, m_N3_v2
        real(8) :: early_N3, w0_N3, ln_eigen0_1, ln_eigen0_2
        real(8) :: ln_eigen0_3, eigen_C0p1_1, eigen_C0p1_2, eigen_C0p1_3
        real(8) :: C0p1_11, C0p1_22, C0p1_33, C0p1_12, C0p1_13, C0p1_23
        real(8) :: ln_eigen_1, ln_eigen_2, ln_eigen_3, eigen_Cp1_1
        real(8) :: eigen_Cp1_2, eigen_Cp1_3, eigen_Cp2_1, eigen_Cp2_2
        real(8) :: eigen_Cp2_3, trCp2, eigen_Cp3_1, eigen_Cp3_2
        real(8) :: eigen_Cp3_3, trCp3, Cp1_11, Cp1_22, Cp1_33, Cp1_12
        real(8) :: Cp1_13, Cp1_23, twice_Cp1_12, twice_Cp1_13
        real(8) :: twice_Cp1_23, born_N3, born_H1_N3, A1_N3(6), H1_N3(6)
        real(8) :: born_H2_N3, H2_N3, v36, born_REST_N3, REST_N3
        real(8) :: trC_N1_less_3, v37, W_N1, trC_N2_less_3, v38, W_N2, W
        real(8) :: H1Cp1_N3, c_H1_N3, two_over_J, Sfactor_H1_N3, S_11
        real(8) :: S_22, S_33, S_12, S_13, S_23, NS_11, NS_12, NS_13
        real(8) :: NS_21, NS_22, NS_23, NS_31, NS_32, NS_33, NSN_11
        real(8) :: NSN_22, NSN_33, NSN_12, NSN_13, NSN_23
        real(8) :: inverse_eigen_1, first_Cp1_11, dW_N1_dtrCp2
        real(8) :: Sfactor_trCp2, first_Cp2_11, dW_N2_dtrCp3
        real(8) :: Sfactor_trCp3, first_Cp3_11, S_11_v2, inverse_eigen_2
        real(8) :: first_Cp1_22, first_Cp2_22, first_Cp3_22, S_22_v2
        real(8) :: inverse_eigen_3, first_Cp1_33, first_Cp2_33
        real(8) :: first_Cp3_33, S_33_v2, gap_12, relative_gap_12
        real(8) :: distance_Cp1_12, gap_13, relative_gap_13
        real(8) :: distance_Cp1_13, v39, gap_23, relative_gap_23
        real(8) :: distance_Cp1_23, least_distance_Cp1, binomial_Cp1_2
        real(8) :: binomial_Cp1_3, binomial_Cp1_4, binomial_Cp1_5
        real(8) :: binomial_Cp1_6, binomial_Cp1_7, binomial_Cp1_8
        real(8) :: binomial_Cp1_9, binomial_Cp1_10, binomial_Cp1_11
        real(8) :: series1_Cp1_12, series2_Cp1_12, series3_Cp1_12
        real(8) :: series4_Cp1_12, series5_Cp1_12, series6_Cp1_12
        real(8) :: series7_Cp1_12, series8_Cp1_12, series9_Cp1_12
        real(8) :: inverse_gap_12, first_Cp1_12, series1_Cp1_13
        real(8) :: series2_Cp1_13, series3_Cp1_13, series4_Cp1_13
        real(8) :: series5_Cp1_13, series6_Cp1_13, series7_Cp1_13
        real(8) :: series8_Cp1_13, series9_Cp1_13, inverse_gap_13
        real(8) :: first_Cp1_13, series1_Cp1_23, series2_Cp1_23
        real(8) :: series3_Cp1_23, series4_Cp1_23, series5_Cp1_23
        real(8) :: series6_Cp1_23, series7_Cp1_23, series8_Cp1_23
        real(8) :: series9_Cp1_23, inverse_gap_23, first_Cp1_23
        real(8) :: over_square_Cp1_1, gap_21, relative_gap_21
        real(8) :: series1_Cp1_21, series2_Cp1_21, series3_Cp1_21
        real(8) :: series4_Cp1_21, series5_Cp1_21, series6_Cp1_21
        real(8) :: series7_Cp1_21, series8_Cp1_21, series9_Cp1_21
        real(8) :: inverse_gap_21, second_Cp1_112, gap_31
        real(8) :: relative_gap_31, series1_Cp1_31, series2_Cp1_31
        real(8) :: series3_Cp1_31, series4_Cp1_31, series5_Cp1_31
        real(8) :: series6_Cp1_31, series7_Cp1_31, series8_Cp1_31
        real(8) :: series9_Cp1_31, inverse_gap_31, second_Cp1_113
        real(8) :: over_square_Cp1_2, second_Cp1_122, gap_32
        real(8) :: relative_gap_32, v40, second_Cp1_123
        real(8) :: over_square_Cp1_3, second_Cp1_133, series1_Cp1_32
        real(8) :: series2_Cp1_32, series3_Cp1_32, series4_Cp1_32
        real(8) :: series5_Cp1_32, series6_Cp1_32, series7_Cp1_32
        real(8) :: series8_Cp1_32, series9_Cp1_32, inverse_gap_32
        real(8) :: second_Cp1_223, second_Cp1_233, S_12_v2, S_13_v2
        real(8) :: S_23_v2, BS_11, BS_12, BS_13, BS_21, BS_22, BS_23
        real(8) :: BS_31, BS_32, BS_33, BSB_11, BSB_22, BSB_33, BSB_12
        real(8) :: BSB_13, BSB_23, minus_dW_N1_dlnJ, minus_dW_N2_dlnJ
        real(8) :: minus_mean, sigma_11, sigma_22, sigma_33, energy_N3
        real(8) :: dissipated_fraction_N3, size_H1_N3
        real(8) :: stress_and_modulus, largest_H1_N3, change_C_33
        real(8) :: adjC0(6), cof0_31, cof0_21, cof0_32, cof0_22, cof0_33
        real(8) :: cof0_23, change_C_11, change_C_22, change_C_23
        real(8) :: change_C_12, change_C_13, v41, trace_step, v42, v43
        real(8) :: I2_step, shear_step, v44, lag_N3, shear_N3, error_N3
        real(8) :: v45, v46, J0_m1, dilatation, v47, bulk_N3, v48
        real(8) :: bulk_N1, v49, bulk_N2, step_bulk, shear_N1, shear_N2
        real(8) :: step_shear, stress_size, error, Q_11(6), Q_22(6)
        real(8) :: Q_33(6), Q_12(6), Q_13(6), Q_23(6), second_Cp1_111
        real(8) :: binomial_slope_Cp2_1, first_slope_Cp2_11
        real(8) :: binomial_slope_Cp3_1, first_slope_Cp3_11, R_11_11
        real(8) :: R_11_12, R_11_13, second_Cp1_222, first_slope_Cp2_22
        real(8) :: first_slope_Cp3_22, R_22_22, R_22_12, R_22_23
        real(8) :: second_Cp1_333, first_slope_Cp2_33
        real(8) :: first_slope_Cp3_33, R_33_33, R_33_13, R_33_23
        real(8) :: distance_slope_Cp2_12, distance_slope_Cp2_13, v51
        real(8) :: distance_slope_Cp2_23, least_distance_slope_Cp2
        real(8) :: binomial_slope_Cp2_2, binomial_slope_Cp2_3
        real(8) :: binomial_slope_Cp2_4, binomial_slope_Cp2_5
        real(8) :: binomial_slope_Cp2_6, binomial_slope_Cp2_7
        real(8) :: binomial_slope_Cp2_8, binomial_slope_Cp2_9
        real(8) :: binomial_slope_Cp2_10, binomial_slope_Cp2_11
        real(8) :: series1_slope_Cp2_12, series2_slope_Cp2_12
        real(8) :: series3_slope_Cp2_12, series4_slope_Cp2_12
        real(8) :: series5_slope_Cp2_12, series6_slope_Cp2_12
        real(8) :: series7_slope_Cp2_12, series8_slope_Cp2_12
        real(8) :: series9_slope_Cp2_12, first_slope_Cp2_12
        real(8) :: series1_slope_Cp2_13, series2_slope_Cp2_13
        real(8) :: series3_slope_Cp2_13, series4_slope_Cp2_13
        real(8) :: series5_slope_Cp2_13, series6_slope_Cp2_13
        real(8) :: series7_slope_Cp2_13, series8_slope_Cp2_13
        real(8) :: series9_slope_Cp2_13, first_slope_Cp2_13
        real(8) :: series1_slope_Cp2_23, series2_slope_Cp2_23
        real(8) :: series3_slope_Cp2_23, series4_slope_Cp2_23
        real(8) :: series5_slope_Cp2_23, series6_slope_Cp2_23
        real(8) :: series7_slope_Cp2_23, series8_slope_Cp2_23
        real(8) :: series9_slope_Cp2_23, first_slope_Cp2_23
        real(8) :: distance_slope_Cp3_12, distance_slope_Cp3_13, v52
        real(8) :: distance_slope_Cp3_23, least_distance_slope_Cp3
        real(8) :: binomial_slope_Cp3_2, binomial_slope_Cp3_3
        real(8) :: binomial_slope_Cp3_4, binomial_slope_Cp3_5
        real(8) :: binomial_slope_Cp3_6, binomial_slope_Cp3_7
        real(8) :: binomial_slope_Cp3_8, binomial_slope_Cp3_9
        real(8) :: binomial_slope_Cp3_10, binomial_slope_Cp3_11
        real(8) :: series1_slope_Cp3_12, series2_slope_Cp3_12
        real(8) :: series3_slope_Cp3_12, series4_slope_Cp3_12
        real(8) :: series5_slope_Cp3_12, series6_slope_Cp3_12
        real(8) :: series7_slope_Cp3_12, series8_slope_Cp3_12
        real(8) :: series9_slope_Cp3_12, first_slope_Cp3_12
        real(8) :: series1_slope_Cp3_13, series2_slope_Cp3_13
        real(8) :: series3_slope_Cp3_13, series4_slope_Cp3_13
        real(8) :: series5_slope_Cp3_13, series6_slope_Cp3_13
        real(8) :: series7_slope_Cp3_13, series8_slope_Cp3_13
        real(8) :: series9_slope_Cp3_13, first_slope_Cp3_13
        real(8) :: series1_slope_Cp3_23, series2_slope_Cp3_23
        real(8) :: series3_slope_Cp3_23, series4_slope_Cp3_23
        real(8) :: series5_slope_Cp3_23, series6_slope_Cp3_23
        real(8) :: series7_slope_Cp3_23, series8_slope_Cp3_23
        real(8) :: series9_slope_Cp3_23, first_slope_Cp3_23, R_12_12
        real(8) :: R_12_13, R_12_23, R_13_13, R_13_23, R_23_23, QR_11(6)
        real(8) :: QR_22(6), QR_33(6), QR_12(6), QR_13(6), QR_23(6)
        real(8) :: QRQ_11(6), QRQ_22(6), QRQ_33(4), QRQ_12(4), QRQ_13(2)
        real(8) :: QRQ_23(2), Dshape_11_11, Dshape_22_22, Dshape_33_33
        real(8) :: minus_dJ_m2_alpha_beta_dlnJ
        real(8) :: minus_dJ_m2_alpha_beta_dlnJ_v2, d2W_N1_dlnJ_dlnJ
        real(8) :: minus_dJ_m2_alpha_beta_dlnJ_v3, d2W_N2_dlnJ_dlnJ
        real(8) :: half_bulk
        status = 0
! The constants. N1 is network 1
        mu_N1 = props(1)
        alpha_N1 = props(2)
        beta_N1 = props(3)
        mu_N2 = props(4)
        alpha_N2 = props(5)
        beta_N2 = props(6)
        mu_N3 = props(7)
        alpha_N3 = props(8)
        beta_N3 = props(9)
        rate_N3 = props(10)
        if (.not. (abs(alpha_N1) > 0 .and. beta_N1 > -THIRD .and.       &
     &    abs(alpha_N2) > 0 .and. beta_N2 > -THIRD .and. abs(alpha_N3) >&
     &    0 .and. beta_N3 > -THIRD .and. rate_N3 >= 0)) then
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
          J_less_1 = J - 1
          tanh_half_lnJ = J_less_1*(1/(1 + J))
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
        exponent_2_alpha_beta_N3 = 2*(alpha_N3*beta_N3)
        v5 = lnJ0*exponent_2_alpha_beta_N3*(lnJ0*                       &
     &    exponent_2_alpha_beta_N3)
        if (v5 < SMALL_SQUARE) then
          v6 = 1 + 0.5_8*(lnJ0*exponent_2_alpha_beta_N3) + (SIXTH +     &
     &      1.0_8/24*(lnJ0*exponent_2_alpha_beta_N3))*v5 + (1.0_8/120 + &
     &      1.0_8/720*(lnJ0*exponent_2_alpha_beta_N3) + (1.0_8/5040 +   &
     &      1.0_8/40320*(lnJ0*exponent_2_alpha_beta_N3))*v5)*(v5*v5)
          v7 = v6 + (1.0_8/362880 + 1.0_8/3628800*(lnJ0*                &
     &      exponent_2_alpha_beta_N3))*(v5*v5*(v5*v5))
          J0_2_alpha_beta = 1 + lnJ0*exponent_2_alpha_beta_N3*v7
        else
          J0_2_alpha_beta = exp(lnJ0*exponent_2_alpha_beta_N3)
          v7 = (J0_2_alpha_beta - 1)*(1/(lnJ0*exponent_2_alpha_beta_N3 +&
     &      sign(NEAR_ZERO, lnJ0*exponent_2_alpha_beta_N3)))
        end if
        J0_2_alpha_beta_p_1 = J0*J0_2_alpha_beta
        v8 = lnJ*exponent_2_alpha_beta_N3*(lnJ*exponent_2_alpha_beta_N3)
        if (v8 < SMALL_SQUARE) then
          v9 = 1 + 0.5_8*(lnJ*exponent_2_alpha_beta_N3) + (SIXTH +      &
     &      1.0_8/24*(lnJ*exponent_2_alpha_beta_N3))*v8 + (1.0_8/120 +  &
     &      1.0_8/720*(lnJ*exponent_2_alpha_beta_N3) + (1.0_8/5040 +    &
     &      1.0_8/40320*(lnJ*exponent_2_alpha_beta_N3))*v8)*(v8*v8)
          v10 = v9 + (1.0_8/362880 + 1.0_8/3628800*(lnJ*                &
     &      exponent_2_alpha_beta_N3))*(v8*v8*(v8*v8))
          J_2_alpha_beta = 1 + lnJ*exponent_2_alpha_beta_N3*v10
        else
          J_2_alpha_beta = exp(lnJ*exponent_2_alpha_beta_N3)
          v10 = (J_2_alpha_beta - 1)*(1/(lnJ*exponent_2_alpha_beta_N3 + &
     &      sign(NEAR_ZERO, lnJ*exponent_2_alpha_beta_N3)))
        end if
        J_m2_alpha_beta = 1/J_2_alpha_beta
        exponent_2_alpha_beta_N1 = 2*(alpha_N1*beta_N1)
        v11 = lnJ*exponent_2_alpha_beta_N1*(lnJ*                        &
     &    exponent_2_alpha_beta_N1)
        if (v11 < SMALL_SQUARE) then
          v12 = 1 + 0.5_8*(lnJ*exponent_2_alpha_beta_N1) + (SIXTH +     &
     &      1.0_8/24*(lnJ*exponent_2_alpha_beta_N1))*v11 + (1.0_8/120 + &
     &      1.0_8/720*(lnJ*exponent_2_alpha_beta_N1) + (1.0_8/5040 +    &
     &      1.0_8/40320*(lnJ*exponent_2_alpha_beta_N1))*v11)*(v11*v11)
          v13 = v12 + (1.0_8/362880 + 1.0_8/3628800*(lnJ*               &
     &      exponent_2_alpha_beta_N1))*(v11*v11*(v11*v11))
          J_2_alpha_beta_v2 = 1 + lnJ*exponent_2_alpha_beta_N1*v13
        else
          J_2_alpha_beta_v2 = exp(lnJ*exponent_2_alpha_beta_N1)
          v13 = (J_2_alpha_beta_v2 - 1)*(1/(lnJ*exponent_2_alpha_beta_N1&
     &      + sign(NEAR_ZERO, lnJ*exponent_2_alpha_beta_N1)))
        end if
        J_m2_alpha_beta_v2 = 1/J_2_alpha_beta_v2
        exponent_2_alpha_beta_N2 = 2*(alpha_N2*beta_N2)
        v14 = lnJ*exponent_2_alpha_beta_N2*(lnJ*                        &
     &    exponent_2_alpha_beta_N2)
        if (v14 < SMALL_SQUARE) then
          v15 = 1 + 0.5_8*(lnJ*exponent_2_alpha_beta_N2) + (SIXTH +     &
     &      1.0_8/24*(lnJ*exponent_2_alpha_beta_N2))*v14 + (1.0_8/120 + &
     &      1.0_8/720*(lnJ*exponent_2_alpha_beta_N2) + (1.0_8/5040 +    &
     &      1.0_8/40320*(lnJ*exponent_2_alpha_beta_N2))*v14)*(v14*v14)
          v16 = v15 + (1.0_8/362880 + 1.0_8/3628800*(lnJ*               &
     &      exponent_2_alpha_beta_N2))*(v14*v14*(v14*v14))
          J_2_alpha_beta_v3 = 1 + lnJ*exponent_2_alpha_beta_N2*v16
        else
          J_2_alpha_beta_v3 = exp(lnJ*exponent_2_alpha_beta_N2)
          v16 = (J_2_alpha_beta_v3 - 1)*(1/(lnJ*exponent_2_alpha_beta_N2&
     &      + sign(NEAR_ZERO, lnJ*exponent_2_alpha_beta_N2)))
        end if
        J_m2_alpha_beta_v3 = 1/J_2_alpha_beta_v3
! boxcox(J, p) = (J^p - 1)/p
        boxcoxJ0_2_alpha_beta = lnJ0*v7
        boxcoxJ_2_alpha_beta = lnJ*v10
        boxcoxJ_m2_alpha_beta = boxcoxJ_2_alpha_beta*J_m2_alpha_beta
        boxcoxJ_2_alpha_beta_v2 = lnJ*v13
        boxcoxJ_m2_alpha_beta_v2 = boxcoxJ_2_alpha_beta_v2*             &
     &    J_m2_alpha_beta_v2
        boxcoxJ_2_alpha_beta_v3 = lnJ*v16
        boxcoxJ_m2_alpha_beta_v3 = boxcoxJ_2_alpha_beta_v3*             &
     &    J_m2_alpha_beta_v3
! Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without
! iteration. Side by side: Eigenvalues and eigenvectors (the rows of N)
! of C = F^T F, without iteration
        C0_11 = f0(3,1)*f0(3,1) + (f0(1,1)*f0(1,1) + f0(2,1)*f0(2,1))
        C_11 = f1(3,1)*f1(3,1) + (f1(1,1)*f1(1,1) + f1(2,1)*f1(2,1))
        C0_22 = f0(3,2)*f0(3,2) + (f0(1,2)*f0(1,2) + f0(2,2)*f0(2,2))
        C_22 = f1(3,2)*f1(3,2) + (f1(1,2)*f1(1,2) + f1(2,2)*f1(2,2))
        C0_33 = f0(3,3)*f0(3,3) + (f0(1,3)*f0(1,3) + f0(2,3)*f0(2,3))
        C_33 = f1(3,3)*f1(3,3) + (f1(1,3)*f1(1,3) + f1(2,3)*f1(2,3))
        C0_12 = f0(3,1)*f0(3,2) + (f0(1,1)*f0(1,2) + f0(2,1)*f0(2,2))
        C_12 = f1(3,1)*f1(3,2) + (f1(1,1)*f1(1,2) + f1(2,1)*f1(2,2))
        C0_13 = f0(3,1)*f0(3,3) + (f0(1,1)*f0(1,3) + f0(2,1)*f0(2,3))
        C_13 = f1(3,1)*f1(3,3) + (f1(1,1)*f1(1,3) + f1(2,1)*f1(2,3))
        C0_23 = f0(3,2)*f0(3,3) + (f0(1,2)*f0(1,3) + f0(2,2)*f0(2,3))
        C_23 = f1(3,2)*f1(3,3) + (f1(1,2)*f1(1,3) + f1(2,2)*f1(2,3))
        devC0_11 = THIRD*(C0_11 - C0_22 - (C0_33 - C0_11))
        devC_11 = THIRD*(C_11 - C_22 - (C_33 - C_11))
        devC0_22 = THIRD*(C0_22 - C0_33 - (C0_11 - C0_22))
        devC_22 = THIRD*(C_22 - C_33 - (C_11 - C_22))
        devC0_33 = THIRD*(C0_33 - C0_11 - (C0_22 - C0_33))
        devC_33 = THIRD*(C_33 - C_11 - (C_22 - C_33))
        v17 = C0_13*(2*C0_13) + C0_23*(2*C0_23) + (devC0_11*devC0_11 +  &
     &    devC0_22*devC0_22 + (devC0_33*devC0_33 + C0_12*(2*C0_12)))
        inverse_size0 = 1/sqrt(SIXTH*v17 + LEAST_SIZE2)
        v18 = C_13*(2*C_13) + C_23*(2*C_23) + (devC_11*devC_11 +        &
     &    devC_22*devC_22 + (devC_33*devC_33 + C_12*(2*C_12)))
        inverse_size = 1/sqrt(LEAST_SIZE2 + SIXTH*v18)
        unit_devC0_11 = devC0_11*inverse_size0
        unit_devC_11 = devC_11*inverse_size
        unit_devC0_22 = devC0_22*inverse_size0
        unit_devC_22 = devC_22*inverse_size
        unit_devC0_33 = devC0_33*inverse_size0
        unit_devC_33 = devC_33*inverse_size
        unit_devC0_12 = C0_12*inverse_size0
        unit_devC_12 = C_12*inverse_size
        unit_devC0_13 = C0_13*inverse_size0
        unit_devC_13 = C_13*inverse_size
        unit_devC0_23 = C0_23*inverse_size0
        unit_devC_23 = C_23*inverse_size
        det_devC0 = unit_devC0_13*(unit_devC0_12*unit_devC0_23 -        &
     &    unit_devC0_22*unit_devC0_13) + (unit_devC0_11*(unit_devC0_22* &
     &    unit_devC0_33 - unit_devC0_23*unit_devC0_23) + unit_devC0_12* &
     &    (unit_devC0_13*unit_devC0_23 - unit_devC0_33*unit_devC0_12))
        det_devC = unit_devC_13*(unit_devC_12*unit_devC_23 -            &
     &    unit_devC_22*unit_devC_13) + (unit_devC_11*(unit_devC_22*     &
     &    unit_devC_33 - unit_devC_23*unit_devC_23) + unit_devC_12*     &
     &    (unit_devC_13*unit_devC_23 - unit_devC_33*unit_devC_12))
        v19 = abs(det_devC0)*abs(det_devC0)
        root0_guess = CUBIC0 + abs(det_devC0)*CUBIC1 + (CUBIC2 +        &
     &    abs(det_devC0)*CUBIC3)*v19 + (CUBIC4 + abs(det_devC0)*CUBIC5)*&
     &    (v19*v19)
        v20 = abs(det_devC)*abs(det_devC)
        root_guess = CUBIC0 + CUBIC1*abs(det_devC) + (CUBIC2 + CUBIC3*  &
     &    abs(det_devC))*v20 + (CUBIC4 + CUBIC5*abs(det_devC))*(v20*v20)
        v21 = root0_guess*(root0_guess*root0_guess - 3) - abs(det_devC0)
        v22 = 3*(root0_guess*root0_guess - 1)
        root0 = sign(root0_guess - v21*v22*(1/(v22*v22 - v21*(3*        &
     &    root0_guess))), det_devC0)
        v23 = root_guess*(root_guess*root_guess - 3) - abs(det_devC)
        v24 = 3*(root_guess*root_guess - 1)
        root = sign(root_guess - v23*v24*(1/(v24*v24 - v23*(3*          &
     &    root_guess))), det_devC)
        shifted0_11 = unit_devC0_11 - root0
        shifted_11 = unit_devC_11 - root
        shifted0_22 = unit_devC0_22 - root0
        shifted_22 = unit_devC_22 - root
        shifted0_33 = unit_devC0_33 - root0
        shifted_33 = unit_devC_33 - root
        adj0_11 = shifted0_22*shifted0_33 - unit_devC0_23*unit_devC0_23
        adj_11 = shifted_22*shifted_33 - unit_devC_23*unit_devC_23
        adj0_12 = unit_devC0_13*unit_devC0_23 - unit_devC0_12*          &
     &    shifted0_33
        adj_12 = unit_devC_13*unit_devC_23 - unit_devC_12*shifted_33
        adj0_13 = unit_devC0_12*unit_devC0_23 - unit_devC0_13*          &
     &    shifted0_22
        adj_13 = unit_devC_12*unit_devC_23 - unit_devC_13*shifted_22
        adj0_22 = shifted0_11*shifted0_33 - unit_devC0_13*unit_devC0_13
        adj_22 = shifted_11*shifted_33 - unit_devC_13*unit_devC_13
        adj0_23 = unit_devC0_12*unit_devC0_13 - unit_devC0_23*          &
     &    shifted0_11
        adj_23 = unit_devC_12*unit_devC_13 - unit_devC_23*shifted_11
        adj0_33 = shifted0_11*shifted0_22 - unit_devC0_12*unit_devC0_12
        adj_33 = shifted_11*shifted_22 - unit_devC_12*unit_devC_12
        keep0_of2 = 0.5_8 + sign(0.5_8, adj0_11 - adj0_22)
        keep_of2 = 0.5_8 + sign(0.5_8, adj_11 - adj_22)
        largest0_of2_size = adj0_11*keep0_of2 + adj0_22*(1 - keep0_of2)
        largest_of2_size = adj_11*keep_of2 + adj_22*(1 - keep_of2)
        largest0_of2_1 = adj0_11*keep0_of2 + adj0_12*(1 - keep0_of2)
        largest_of2_1 = adj_11*keep_of2 + adj_12*(1 - keep_of2)
        largest0_of2_2 = adj0_22*(1 - keep0_of2) + adj0_12*keep0_of2
        largest_of2_2 = adj_22*(1 - keep_of2) + adj_12*keep_of2
        largest0_of2_3 = adj0_13*keep0_of2 + adj0_23*(1 - keep0_of2)
        largest_of2_3 = adj_13*keep_of2 + adj_23*(1 - keep_of2)
        keep0_of3 = 0.5_8 + sign(0.5_8, largest0_of2_size - adj0_33)
        keep_of3 = 0.5_8 + sign(0.5_8, largest_of2_size - adj_33)
        largest0_of3_1 = largest0_of2_1*keep0_of3 + adj0_13*(1 -        &
     &    keep0_of3)
        largest_of3_1 = largest_of2_1*keep_of3 + adj_13*(1 - keep_of3)
        largest0_of3_2 = largest0_of2_2*keep0_of3 + adj0_23*(1 -        &
     &    keep0_of3)
        largest_of3_2 = largest_of2_2*keep_of3 + adj_23*(1 - keep_of3)
        largest0_of3_3 = adj0_33*(1 - keep0_of3) + largest0_of2_3*      &
     &    keep0_of3
        largest_of3_3 = adj_33*(1 - keep_of3) + largest_of2_3*keep_of3
        v25 = 1/sqrt(largest0_of3_3*largest0_of3_3 + (largest0_of3_1*   &
     &    largest0_of3_1 + largest0_of3_2*largest0_of3_2))
        N0_11 = largest0_of3_1*v25
        v26 = 1/sqrt(largest_of3_3*largest_of3_3 + (largest_of3_1*      &
     &    largest_of3_1 + largest_of3_2*largest_of3_2))
        N_11 = largest_of3_1*v26
        N0_12 = largest0_of3_2*v25
        N_12 = largest_of3_2*v26
        N0_13 = largest0_of3_3*v25
        N_13 = largest_of3_3*v26
        v27 = sign(1.0_8, N0_13)
        v28 = 1/(1 + N0_13*v27)
        Q0_21 = 1 - v28*(N0_11*N0_11)
        v29 = sign(1.0_8, N_13)
        v30 = 1/(1 + N_13*v29)
        Q_21 = 1 - v30*(N_11*N_11)
        minus_Q0_22 = v28*(N0_11*N0_12)
        minus_Q_22 = v30*(N_11*N_12)
        minus_Q0_23 = N0_11*v27
        minus_Q_23 = N_11*v29
        Q0_32 = 1 - v28*(N0_12*N0_12)
        Q_32 = 1 - v30*(N_12*N_12)
        minus_Q0_33 = N0_12*v27
        minus_Q_33 = N_12*v29
        QC0_11 = C0_13*N0_13 + (C0_11*N0_11 + C0_12*N0_12)
        QC_11 = C_13*N_13 + (C_11*N_11 + C_12*N_12)
        QC0_12 = C0_23*N0_13 + (C0_12*N0_11 + C0_22*N0_12)
        QC_12 = C_23*N_13 + (C_12*N_11 + C_22*N_12)
        QC0_13 = C0_33*N0_13 + (C0_13*N0_11 + C0_23*N0_12)
        QC_13 = C_33*N_13 + (C_13*N_11 + C_23*N_12)
        QC0_21 = C0_11*Q0_21 - C0_12*minus_Q0_22 - C0_13*minus_Q0_23
        QC_21 = C_11*Q_21 - C_12*minus_Q_22 - C_13*minus_Q_23
        QC0_22 = C0_12*Q0_21 - C0_22*minus_Q0_22 - C0_23*minus_Q0_23
        QC_22 = C_12*Q_21 - C_22*minus_Q_22 - C_23*minus_Q_23
        QC0_23 = C0_13*Q0_21 - C0_23*minus_Q0_22 - C0_33*minus_Q0_23
        QC_23 = C_13*Q_21 - C_23*minus_Q_22 - C_33*minus_Q_23
        QC0_31 = C0_12*Q0_32 - C0_11*minus_Q0_22 - C0_13*minus_Q0_33
        QC_31 = C_12*Q_32 - C_11*minus_Q_22 - C_13*minus_Q_33
        QC0_32 = C0_22*Q0_32 - C0_12*minus_Q0_22 - C0_23*minus_Q0_33
        QC_32 = C_22*Q_32 - C_12*minus_Q_22 - C_23*minus_Q_33
        QC0_33 = C0_23*Q0_32 - C0_13*minus_Q0_22 - C0_33*minus_Q0_33
        QC_33 = C_23*Q_32 - C_13*minus_Q_22 - C_33*minus_Q_33
        QC0Q_11 = N0_13*QC0_13 + (N0_11*QC0_11 + N0_12*QC0_12)
        QCQ_11 = N_13*QC_13 + (N_11*QC_11 + N_12*QC_12)
        QC0Q_22 = Q0_21*QC0_21 - minus_Q0_22*QC0_22 - minus_Q0_23*QC0_23
        QCQ_22 = Q_21*QC_21 - minus_Q_22*QC_22 - minus_Q_23*QC_23
        QC0Q_33 = Q0_32*QC0_32 - minus_Q0_22*QC0_31 - minus_Q0_33*QC0_33
        QCQ_33 = Q_32*QC_32 - minus_Q_22*QC_31 - minus_Q_33*QC_33
        QC0Q_23 = Q0_32*QC0_22 - minus_Q0_22*QC0_21 - minus_Q0_33*QC0_23
        QCQ_23 = Q_32*QC_22 - minus_Q_22*QC_21 - minus_Q_33*QC_23
        v31 = 0.5_8*(QC0Q_33 - QC0Q_22) + sign(sqrt(0.5_8*(QC0Q_33 -    &
     &    QC0Q_22)*(0.5_8*(QC0Q_33 - QC0Q_22)) + QC0Q_23*QC0Q_23 +      &
     &    LEAST_GAP2), 0.5_8*(QC0Q_33 - QC0Q_22))
        tan_turn0 = QC0Q_23*(1/v31)
        v32 = 0.5_8*(QCQ_33 - QCQ_22) + sign(sqrt(LEAST_GAP2 + (0.5_8*  &
     &    (QCQ_33 - QCQ_22)*(0.5_8*(QCQ_33 - QCQ_22)) + QCQ_23*QCQ_23)),&
     &    0.5_8*(QCQ_33 - QCQ_22))
        tan_turn = QCQ_23*(1/v32)
        cos_turn0 = 1/sqrt(1 + tan_turn0*tan_turn0)
        cos_turn = 1/sqrt(1 + tan_turn*tan_turn)
        eigen0_2 = QC0Q_22 - QC0Q_23*tan_turn0
        eigen_2 = QCQ_22 - QCQ_23*tan_turn
        eigen0_3 = QC0Q_33 + QC0Q_23*tan_turn0
        eigen_3 = QCQ_33 + QCQ_23*tan_turn
        N0_21 = cos_turn0*(Q0_21 + minus_Q0_22*tan_turn0)
        N_21 = cos_turn*(Q_21 + minus_Q_22*tan_turn)
        minus_N0_22 = cos_turn0*(minus_Q0_22 + Q0_32*tan_turn0)
        minus_N_22 = cos_turn*(minus_Q_22 + Q_32*tan_turn)
        N0_23 = cos_turn0*(minus_Q0_33*tan_turn0 - minus_Q0_23)
        N_23 = cos_turn*(minus_Q_33*tan_turn - minus_Q_23)
        N0_31 = cos_turn0*(Q0_21*tan_turn0 - minus_Q0_22)
        N_31 = cos_turn*(Q_21*tan_turn - minus_Q_22)
        N0_32 = cos_turn0*(Q0_32 - minus_Q0_22*tan_turn0)
        N_32 = cos_turn*(Q_32 - minus_Q_22*tan_turn)
        minus_N0_33 = cos_turn0*(minus_Q0_33 + minus_Q0_23*tan_turn0)
        minus_N_33 = cos_turn*(minus_Q_33 + minus_Q_23*tan_turn)
        FN_11 = f1(1,3)*N_13 + (f1(1,1)*N_11 + f1(1,2)*N_12)
        FN_12 = f1(1,3)*N_23 + (f1(1,1)*N_21 - f1(1,2)*minus_N_22)
        FN_13 = f1(1,1)*N_31 + f1(1,2)*N_32 - f1(1,3)*minus_N_33
        FN_21 = f1(2,3)*N_13 + (f1(2,1)*N_11 + f1(2,2)*N_12)
        FN_22 = f1(2,3)*N_23 + (f1(2,1)*N_21 - f1(2,2)*minus_N_22)
        FN_23 = f1(2,1)*N_31 + f1(2,2)*N_32 - f1(2,3)*minus_N_33
        FN_31 = f1(3,3)*N_13 + (f1(3,1)*N_11 + f1(3,2)*N_12)
        FN_32 = f1(3,3)*N_23 + (f1(3,1)*N_21 - f1(3,2)*minus_N_22)
        FN_33 = f1(3,1)*N_31 + f1(3,2)*N_32 - f1(3,3)*minus_N_33
! Weights of N3: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = w1 = g dt
! m/2. For a small x, by series
        x_N3 = rate_N3*dt
        if (x_N3 < SMALL_X) then
          v33 = x_N3*x_N3*(x_N3*x_N3)
          v34 = 0.5_8 - SIXTH*x_N3 + (1.0_8/24 - 1.0_8/120*x_N3)*(x_N3* &
     &      x_N3) + (1.0_8/720 - 1.0_8/5040*x_N3 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N3)*(x_N3*x_N3))*v33
          series_N3 = v34 + 1.0_8/3628800*(v33*v33)
          m_N3 = 1 - x_N3*series_N3
          e_N3 = 1 - x_N3*m_N3
          early_N3 = 0.5_8*m_N3
        else
          v35 = merge(x_N3, LARGEST_X, x_N3 < LARGEST_X)
          e_N3 = exp(-v35)
          m_N3_v2 = 1/(NEAR_ZERO + x_N3)*(1 - e_N3)
          early_N3 = 0.5_8*m_N3_v2
        end if
        w0_N3 = x_N3*early_N3
! The powers C0p1, C0p2, ... of C0: each has the eigenvalues exp(a ln
! eigenvalue)
        ln_eigen0_1 = log(QC0Q_11)
        ln_eigen0_2 = log(eigen0_2)
        ln_eigen0_3 = log(eigen0_3)
        eigen_C0p1_1 = exp(-alpha_N3*ln_eigen0_1)
        eigen_C0p1_2 = exp(-alpha_N3*ln_eigen0_2)
        eigen_C0p1_3 = exp(-alpha_N3*ln_eigen0_3)
        C0p1_11 = eigen_C0p1_3*(N0_31*N0_31) + (N0_11*N0_11*eigen_C0p1_1&
     &    + eigen_C0p1_2*(N0_21*N0_21))
        C0p1_22 = eigen_C0p1_3*(N0_32*N0_32) + (N0_12*N0_12*eigen_C0p1_1&
     &    + eigen_C0p1_2*(minus_N0_22*minus_N0_22))
        C0p1_33 = eigen_C0p1_3*(minus_N0_33*minus_N0_33) +              &
     &    (eigen_C0p1_1*(N0_13*N0_13) + eigen_C0p1_2*(N0_23*N0_23))
        C0p1_12 = eigen_C0p1_3*(N0_31*N0_32) + (N0_11*N0_12*eigen_C0p1_1&
     &    - eigen_C0p1_2*(N0_21*minus_N0_22))
        C0p1_13 = eigen_C0p1_1*(N0_11*N0_13) + eigen_C0p1_2*(N0_21*     &
     &    N0_23) - eigen_C0p1_3*(N0_31*minus_N0_33)
        C0p1_23 = eigen_C0p1_1*(N0_12*N0_13) - eigen_C0p1_2*            &
     &    (minus_N0_22*N0_23) - eigen_C0p1_3*(N0_32*minus_N0_33)
! The powers Cp1, Cp2, ... of C: each has the eigenvalues exp(a ln
! eigenvalue)
        ln_eigen_1 = log(QCQ_11)
        ln_eigen_2 = log(eigen_2)
        ln_eigen_3 = log(eigen_3)
        eigen_Cp1_1 = exp(alpha_N3*ln_eigen_1)
        eigen_Cp1_2 = exp(alpha_N3*ln_eigen_2)
        eigen_Cp1_3 = exp(alpha_N3*ln_eigen_3)
        eigen_Cp2_1 = exp(alpha_N1*ln_eigen_1)
        eigen_Cp2_2 = exp(alpha_N1*ln_eigen_2)
        eigen_Cp2_3 = exp(alpha_N1*ln_eigen_3)
        trCp2 = eigen_Cp2_3 + (eigen_Cp2_1 + eigen_Cp2_2)
        eigen_Cp3_1 = exp(alpha_N2*ln_eigen_1)
        eigen_Cp3_2 = exp(alpha_N2*ln_eigen_2)
        eigen_Cp3_3 = exp(alpha_N2*ln_eigen_3)
        trCp3 = eigen_Cp3_3 + (eigen_Cp3_1 + eigen_Cp3_2)
        Cp1_11 = eigen_Cp1_3*(N_31*N_31) + (N_11*N_11*eigen_Cp1_1 +     &
     &    eigen_Cp1_2*(N_21*N_21))
        Cp1_22 = eigen_Cp1_3*(N_32*N_32) + (N_12*N_12*eigen_Cp1_1 +     &
     &    eigen_Cp1_2*(minus_N_22*minus_N_22))
        Cp1_33 = eigen_Cp1_3*(minus_N_33*minus_N_33) + (eigen_Cp1_1*    &
     &    (N_13*N_13) + eigen_Cp1_2*(N_23*N_23))
        Cp1_12 = eigen_Cp1_3*(N_31*N_32) + (N_11*N_12*eigen_Cp1_1 -     &
     &    eigen_Cp1_2*(N_21*minus_N_22))
        Cp1_13 = eigen_Cp1_1*(N_11*N_13) + eigen_Cp1_2*(N_21*N_23) -    &
     &    eigen_Cp1_3*(N_31*minus_N_33)
        Cp1_23 = eigen_Cp1_1*(N_12*N_13) - eigen_Cp1_2*(minus_N_22*N_23)&
     &    - eigen_Cp1_3*(N_32*minus_N_33)
        twice_Cp1_12 = 2*Cp1_12
        twice_Cp1_13 = 2*Cp1_13
        twice_Cp1_23 = 2*Cp1_23
! History of N3: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N3 = w0_N3 + state(N3_NEWEST)*e_N3
        born_H1_N3 = J0*born_N3
        A1_N3(1) = C0p1_11
        A1_N3(2) = C0p1_22
        A1_N3(3) = C0p1_33
        A1_N3(4) = C0p1_12
        A1_N3(5) = C0p1_13
        A1_N3(6) = C0p1_23
        do p = 1, 6
          H1_N3(p) = e_N3*(state(p) + unit_H1_N3(p)) + born_H1_N3*      &
     &      A1_N3(p)
        end do
        born_H2_N3 = J0_2_alpha_beta_p_1*born_N3
        H2_N3 = born_H2_N3 + e_N3*(1 + state(7))
        v36 = 1/alpha_N3
        born_REST_N3 = (mu_N3*(J0*boxcoxJ0_2_alpha_beta) - J0*(1.5_8*   &
     &    (mu_N3*v36)))*born_N3
        REST_N3 = born_REST_N3 + e_N3*(state(8) - 1.5_8*(mu_N3*v36))
! Permanent networks: the invariants, the energy W, and its derivatives
! by the traces of the powers of C
        trC_N1_less_3 = trCp2 - 3
        v37 = 1/alpha_N1
        W_N1 = 0.5_8*mu_N1*(trC_N1_less_3*v37) - mu_N1*                 &
     &    boxcoxJ_m2_alpha_beta_v2
        trC_N2_less_3 = trCp3 - 3
        v38 = 1/alpha_N2
        W_N2 = 0.5_8*mu_N2*(trC_N2_less_3*v38) - mu_N2*                 &
     &    boxcoxJ_m2_alpha_beta_v3
        W = W_N1 + W_N2
! Contractions: the energy of a term is its coefficient c, times a
! function of J, times H contracted with a power of C on each pair of
! indices. HC is H : C, HCC is HC : C, and so on; those with one or two
! pairs left give the first and second derivatives
        H1Cp1_N3 = H1_N3(5)*twice_Cp1_13 + H1_N3(6)*twice_Cp1_23 +      &
     &    (H1_N3(1)*Cp1_11 + H1_N3(2)*Cp1_22 + (H1_N3(3)*Cp1_33 +       &
     &    H1_N3(4)*twice_Cp1_12))
! Cauchy stress: sigma = B S B^T + mean I. For a function of the
! eigenvalues, S = 2/J dW/dC in the axes N of C, and B = F N. mean = 1/J
! dW/dL, with L = ln J
        c_H1_N3 = 0.5_8*(mu_N3*v36)
        two_over_J = 2*J_m1
        Sfactor_H1_N3 = c_H1_N3*two_over_J
        S_11 = H1_N3(1)*Sfactor_H1_N3
        S_22 = H1_N3(2)*Sfactor_H1_N3
        S_33 = H1_N3(3)*Sfactor_H1_N3
        S_12 = H1_N3(4)*Sfactor_H1_N3
        S_13 = H1_N3(5)*Sfactor_H1_N3
        S_23 = H1_N3(6)*Sfactor_H1_N3
        NS_11 = N_13*S_13 + (N_11*S_11 + N_12*S_12)
        NS_12 = N_13*S_23 + (N_11*S_12 + N_12*S_22)
        NS_13 = N_13*S_33 + (N_11*S_13 + N_12*S_23)
        NS_21 = N_23*S_13 + (N_21*S_11 - minus_N_22*S_12)
        NS_22 = N_23*S_23 + (N_21*S_12 - minus_N_22*S_22)
        NS_23 = N_23*S_33 + (N_21*S_13 - minus_N_22*S_23)
        NS_31 = N_31*S_11 + N_32*S_12 - minus_N_33*S_13
        NS_32 = N_31*S_12 + N_32*S_22 - minus_N_33*S_23
        NS_33 = N_31*S_13 + N_32*S_23 - minus_N_33*S_33
        NSN_11 = N_13*NS_13 + (N_11*NS_11 + N_12*NS_12)
        NSN_22 = N_23*NS_23 + (N_21*NS_21 - minus_N_22*NS_22)
        NSN_33 = N_31*NS_31 + N_32*NS_32 - minus_N_33*NS_33
        NSN_12 = N_23*NS_13 + (N_21*NS_11 - minus_N_22*NS_12)
        NSN_13 = N_31*NS_11 + N_32*NS_12 - minus_N_33*NS_13
        NSN_23 = N_31*NS_21 + N_32*NS_22 - minus_N_33*NS_23
        inverse_eigen_1 = 1/QCQ_11
        first_Cp1_11 = inverse_eigen_1*(alpha_N3*eigen_Cp1_1)
        dW_N1_dtrCp2 = v37*(0.5_8*mu_N1)
        Sfactor_trCp2 = dW_N1_dtrCp2*two_over_J
        first_Cp2_11 = alpha_N1*eigen_Cp2_1*inverse_eigen_1
        dW_N2_dtrCp3 = v38*(0.5_8*mu_N2)
        Sfactor_trCp3 = two_over_J*dW_N2_dtrCp3
        first_Cp3_11 = inverse_eigen_1*(alpha_N2*eigen_Cp3_1)
        S_11_v2 = NSN_11*first_Cp1_11 + (Sfactor_trCp2*first_Cp2_11 +   &
     &    Sfactor_trCp3*first_Cp3_11)
        inverse_eigen_2 = 1/eigen_2
        first_Cp1_22 = inverse_eigen_2*(alpha_N3*eigen_Cp1_2)
        first_Cp2_22 = inverse_eigen_2*(alpha_N1*eigen_Cp2_2)
        first_Cp3_22 = inverse_eigen_2*(alpha_N2*eigen_Cp3_2)
        S_22_v2 = NSN_22*first_Cp1_22 + (Sfactor_trCp2*first_Cp2_22 +   &
     &    Sfactor_trCp3*first_Cp3_22)
        inverse_eigen_3 = 1/eigen_3
        first_Cp1_33 = inverse_eigen_3*(alpha_N3*eigen_Cp1_3)
        first_Cp2_33 = inverse_eigen_3*(alpha_N1*eigen_Cp2_3)
        first_Cp3_33 = inverse_eigen_3*(alpha_N2*eigen_Cp3_3)
        S_33_v2 = NSN_33*first_Cp1_33 + (Sfactor_trCp2*first_Cp2_33 +   &
     &    Sfactor_trCp3*first_Cp3_33)
        gap_12 = QCQ_11 - eigen_2
        relative_gap_12 = gap_12*inverse_eigen_2
        distance_Cp1_12 = abs(relative_gap_12)*(1 + abs(alpha_N3))
        gap_13 = QCQ_11 - eigen_3
        relative_gap_13 = gap_13*inverse_eigen_3
        distance_Cp1_13 = abs(relative_gap_13)*(1 + abs(alpha_N3))
        v39 = merge(distance_Cp1_12, distance_Cp1_13, distance_Cp1_12 < &
     &    distance_Cp1_13)
        gap_23 = eigen_2 - eigen_3
        relative_gap_23 = inverse_eigen_3*gap_23
        distance_Cp1_23 = abs(relative_gap_23)*(1 + abs(alpha_N3))
        least_distance_Cp1 = merge(v39, distance_Cp1_23, v39 <          &
     &    distance_Cp1_23)
        binomial_Cp1_2 = alpha_N3*(0.5_8*(alpha_N3 - 1))
        inverse_gap_12 = 1/(gap_12 + sign(NEAR_ZERO, gap_12))
        inverse_gap_13 = 1/(gap_13 + sign(NEAR_ZERO, gap_13))
        inverse_gap_23 = 1/(gap_23 + sign(NEAR_ZERO, gap_23))
        over_square_Cp1_1 = inverse_eigen_1*(eigen_Cp1_1*               &
     &    inverse_eigen_1)
        gap_21 = eigen_2 - QCQ_11
        inverse_gap_21 = 1/(gap_21 + sign(NEAR_ZERO, gap_21))
        gap_31 = eigen_3 - QCQ_11
        inverse_gap_31 = 1/(gap_31 + sign(NEAR_ZERO, gap_31))
        over_square_Cp1_2 = inverse_eigen_2*(eigen_Cp1_2*               &
     &    inverse_eigen_2)
        gap_32 = eigen_3 - eigen_2
        over_square_Cp1_3 = inverse_eigen_3*(eigen_Cp1_3*               &
     &    inverse_eigen_3)
        inverse_gap_32 = 1/(gap_32 + sign(NEAR_ZERO, gap_32))
        if (least_distance_Cp1 < NEAR_EQUAL) then
          binomial_Cp1_3 = binomial_Cp1_2*(THIRD*(alpha_N3 - 2))
          binomial_Cp1_4 = binomial_Cp1_3*(0.25_8*(alpha_N3 - 3))
          binomial_Cp1_5 = binomial_Cp1_4*(0.2_8*(alpha_N3 - 4))
          binomial_Cp1_6 = binomial_Cp1_5*(SIXTH*(alpha_N3 - 5))
          binomial_Cp1_7 = binomial_Cp1_6*(1.0_8/7*(alpha_N3 - 6))
          binomial_Cp1_8 = binomial_Cp1_7*(0.125_8*(alpha_N3 - 7))
          binomial_Cp1_9 = binomial_Cp1_8*(1.0_8/9*(alpha_N3 - 8))
          binomial_Cp1_10 = binomial_Cp1_9*(0.1_8*(alpha_N3 - 9))
          binomial_Cp1_11 = binomial_Cp1_10*(1.0_8/11*(alpha_N3 - 10))
          series1_Cp1_12 = binomial_Cp1_10 + relative_gap_12*           &
     &      binomial_Cp1_11
          series2_Cp1_12 = binomial_Cp1_9 + relative_gap_12*            &
     &      series1_Cp1_12
          series3_Cp1_12 = binomial_Cp1_8 + relative_gap_12*            &
     &      series2_Cp1_12
          series4_Cp1_12 = binomial_Cp1_7 + relative_gap_12*            &
     &      series3_Cp1_12
          series5_Cp1_12 = binomial_Cp1_6 + relative_gap_12*            &
     &      series4_Cp1_12
          series6_Cp1_12 = binomial_Cp1_5 + relative_gap_12*            &
     &      series5_Cp1_12
          series7_Cp1_12 = binomial_Cp1_4 + relative_gap_12*            &
     &      series6_Cp1_12
          series8_Cp1_12 = binomial_Cp1_3 + relative_gap_12*            &
     &      series7_Cp1_12
          series9_Cp1_12 = binomial_Cp1_2 + relative_gap_12*            &
     &      series8_Cp1_12
          if (distance_Cp1_12 < NEAR_EQUAL) then
            first_Cp1_12 = inverse_eigen_2*(eigen_Cp1_2*(alpha_N3 +     &
     &        relative_gap_12*series9_Cp1_12))
          else
            first_Cp1_12 = inverse_gap_12*(eigen_Cp1_1 - eigen_Cp1_2)
          end if
          series1_Cp1_13 = binomial_Cp1_10 + relative_gap_13*           &
     &      binomial_Cp1_11
          series2_Cp1_13 = binomial_Cp1_9 + relative_gap_13*            &
     &      series1_Cp1_13
          series3_Cp1_13 = binomial_Cp1_8 + relative_gap_13*            &
     &      series2_Cp1_13
          series4_Cp1_13 = binomial_Cp1_7 + relative_gap_13*            &
     &      series3_Cp1_13
          series5_Cp1_13 = binomial_Cp1_6 + relative_gap_13*            &
     &      series4_Cp1_13
          series6_Cp1_13 = binomial_Cp1_5 + relative_gap_13*            &
     &      series5_Cp1_13
          series7_Cp1_13 = binomial_Cp1_4 + relative_gap_13*            &
     &      series6_Cp1_13
          series8_Cp1_13 = binomial_Cp1_3 + relative_gap_13*            &
     &      series7_Cp1_13
          series9_Cp1_13 = binomial_Cp1_2 + relative_gap_13*            &
     &      series8_Cp1_13
          if (distance_Cp1_13 < NEAR_EQUAL) then
            first_Cp1_13 = inverse_eigen_3*(eigen_Cp1_3*(alpha_N3 +     &
     &        relative_gap_13*series9_Cp1_13))
          else
            first_Cp1_13 = inverse_gap_13*(eigen_Cp1_1 - eigen_Cp1_3)
          end if
          series1_Cp1_23 = binomial_Cp1_10 + relative_gap_23*           &
     &      binomial_Cp1_11
          series2_Cp1_23 = binomial_Cp1_9 + relative_gap_23*            &
     &      series1_Cp1_23
          series3_Cp1_23 = binomial_Cp1_8 + relative_gap_23*            &
     &      series2_Cp1_23
          series4_Cp1_23 = binomial_Cp1_7 + relative_gap_23*            &
     &      series3_Cp1_23
          series5_Cp1_23 = binomial_Cp1_6 + relative_gap_23*            &
     &      series4_Cp1_23
          series6_Cp1_23 = binomial_Cp1_5 + relative_gap_23*            &
     &      series5_Cp1_23
          series7_Cp1_23 = binomial_Cp1_4 + relative_gap_23*            &
     &      series6_Cp1_23
          series8_Cp1_23 = binomial_Cp1_3 + relative_gap_23*            &
     &      series7_Cp1_23
          series9_Cp1_23 = binomial_Cp1_2 + relative_gap_23*            &
     &      series8_Cp1_23
          if (distance_Cp1_23 < NEAR_EQUAL) then
            first_Cp1_23 = inverse_eigen_3*(eigen_Cp1_3*(alpha_N3 +     &
     &        relative_gap_23*series9_Cp1_23))
          else
            first_Cp1_23 = inverse_gap_23*(eigen_Cp1_2 - eigen_Cp1_3)
          end if
          if (distance_Cp1_12 < NEAR_EQUAL) then
            relative_gap_21 = inverse_eigen_1*gap_21
            series1_Cp1_21 = binomial_Cp1_10 + relative_gap_21*         &
     &        binomial_Cp1_11
            series2_Cp1_21 = binomial_Cp1_9 + relative_gap_21*          &
     &        series1_Cp1_21
            series3_Cp1_21 = binomial_Cp1_8 + relative_gap_21*          &
     &        series2_Cp1_21
            series4_Cp1_21 = binomial_Cp1_7 + relative_gap_21*          &
     &        series3_Cp1_21
            series5_Cp1_21 = binomial_Cp1_6 + relative_gap_21*          &
     &        series4_Cp1_21
            series6_Cp1_21 = binomial_Cp1_5 + relative_gap_21*          &
     &        series5_Cp1_21
            series7_Cp1_21 = binomial_Cp1_4 + relative_gap_21*          &
     &        series6_Cp1_21
            series8_Cp1_21 = binomial_Cp1_3 + relative_gap_21*          &
     &        series7_Cp1_21
            series9_Cp1_21 = binomial_Cp1_2 + relative_gap_21*          &
     &        series8_Cp1_21
            second_Cp1_112 = over_square_Cp1_1*series9_Cp1_21
          else
            second_Cp1_112 = inverse_gap_21*(first_Cp1_12 -             &
     &        first_Cp1_11)
          end if
          if (distance_Cp1_13 < NEAR_EQUAL) then
            relative_gap_31 = inverse_eigen_1*gap_31
            series1_Cp1_31 = binomial_Cp1_10 + relative_gap_31*         &
     &        binomial_Cp1_11
            series2_Cp1_31 = binomial_Cp1_9 + relative_gap_31*          &
     &        series1_Cp1_31
            series3_Cp1_31 = binomial_Cp1_8 + relative_gap_31*          &
     &        series2_Cp1_31
            series4_Cp1_31 = binomial_Cp1_7 + relative_gap_31*          &
     &        series3_Cp1_31
            series5_Cp1_31 = binomial_Cp1_6 + relative_gap_31*          &
     &        series4_Cp1_31
            series6_Cp1_31 = binomial_Cp1_5 + relative_gap_31*          &
     &        series5_Cp1_31
            series7_Cp1_31 = binomial_Cp1_4 + relative_gap_31*          &
     &        series6_Cp1_31
            series8_Cp1_31 = binomial_Cp1_3 + relative_gap_31*          &
     &        series7_Cp1_31
            series9_Cp1_31 = binomial_Cp1_2 + relative_gap_31*          &
     &        series8_Cp1_31
            second_Cp1_113 = over_square_Cp1_1*series9_Cp1_31
          else
            second_Cp1_113 = inverse_gap_31*(first_Cp1_13 -             &
     &        first_Cp1_11)
          end if
          if (distance_Cp1_12 < NEAR_EQUAL) then
            second_Cp1_122 = series9_Cp1_12*over_square_Cp1_2
          else
            second_Cp1_122 = inverse_gap_12*(first_Cp1_12 -             &
     &        first_Cp1_22)
          end if
          relative_gap_32 = inverse_eigen_2*gap_32
          if (distance_Cp1_12 < NEAR_EQUAL) then
            v40 = relative_gap_32*(series6_Cp1_12 + relative_gap_32*    &
     &        (series5_Cp1_12 + relative_gap_32*(series4_Cp1_12 +       &
     &        relative_gap_32*(series3_Cp1_12 + relative_gap_32*        &
     &        (series2_Cp1_12 + relative_gap_32*(series1_Cp1_12 +       &
     &        relative_gap_32*binomial_Cp1_11))))))
            second_Cp1_123 = over_square_Cp1_2*(series9_Cp1_12 +        &
     &        relative_gap_32*(series8_Cp1_12 + relative_gap_32*        &
     &        (series7_Cp1_12 + v40)))
          else
            second_Cp1_123 = inverse_gap_12*(first_Cp1_13 -             &
     &        first_Cp1_23)
          end if
          if (distance_Cp1_13 < NEAR_EQUAL) then
            second_Cp1_133 = series9_Cp1_13*over_square_Cp1_3
          else
            second_Cp1_133 = inverse_gap_13*(first_Cp1_13 -             &
     &        first_Cp1_33)
          end if
          if (distance_Cp1_23 < NEAR_EQUAL) then
            series1_Cp1_32 = binomial_Cp1_10 + relative_gap_32*         &
     &        binomial_Cp1_11
            series2_Cp1_32 = binomial_Cp1_9 + relative_gap_32*          &
     &        series1_Cp1_32
            series3_Cp1_32 = binomial_Cp1_8 + relative_gap_32*          &
     &        series2_Cp1_32
            series4_Cp1_32 = binomial_Cp1_7 + relative_gap_32*          &
     &        series3_Cp1_32
            series5_Cp1_32 = binomial_Cp1_6 + relative_gap_32*          &
     &        series4_Cp1_32
            series6_Cp1_32 = binomial_Cp1_5 + relative_gap_32*          &
     &        series5_Cp1_32
            series7_Cp1_32 = binomial_Cp1_4 + relative_gap_32*          &
     &        series6_Cp1_32
            series8_Cp1_32 = binomial_Cp1_3 + relative_gap_32*          &
     &        series7_Cp1_32
            series9_Cp1_32 = binomial_Cp1_2 + relative_gap_32*          &
     &        series8_Cp1_32
            second_Cp1_223 = over_square_Cp1_2*series9_Cp1_32
          else
            second_Cp1_223 = inverse_gap_32*(first_Cp1_23 -             &
     &        first_Cp1_22)
          end if
          if (distance_Cp1_23 < NEAR_EQUAL) then
            second_Cp1_233 = series9_Cp1_23*over_square_Cp1_3
          else
            second_Cp1_233 = inverse_gap_23*(first_Cp1_23 -             &
     &        first_Cp1_33)
          end if
        else
          first_Cp1_12 = inverse_gap_12*(eigen_Cp1_1 - eigen_Cp1_2)
          first_Cp1_13 = inverse_gap_13*(eigen_Cp1_1 - eigen_Cp1_3)
          first_Cp1_23 = inverse_gap_23*(eigen_Cp1_2 - eigen_Cp1_3)
          second_Cp1_112 = inverse_gap_21*(inverse_gap_12*(eigen_Cp1_1 -&
     &      eigen_Cp1_2) - first_Cp1_11)
          second_Cp1_113 = inverse_gap_31*(inverse_gap_13*(eigen_Cp1_1 -&
     &      eigen_Cp1_3) - first_Cp1_11)
          second_Cp1_122 = inverse_gap_12*(inverse_gap_12*(eigen_Cp1_1 -&
     &      eigen_Cp1_2) - first_Cp1_22)
          second_Cp1_123 = inverse_gap_12*(inverse_gap_13*(eigen_Cp1_1 -&
     &      eigen_Cp1_3) - inverse_gap_23*(eigen_Cp1_2 - eigen_Cp1_3))
          second_Cp1_133 = inverse_gap_13*(inverse_gap_13*(eigen_Cp1_1 -&
     &      eigen_Cp1_3) - first_Cp1_33)
          second_Cp1_223 = inverse_gap_32*(inverse_gap_23*(eigen_Cp1_2 -&
     &      eigen_Cp1_3) - first_Cp1_22)
          second_Cp1_233 = inverse_gap_23*(inverse_gap_23*(eigen_Cp1_2 -&
     &      eigen_Cp1_3) - first_Cp1_33)
        end if
        S_12_v2 = NSN_12*first_Cp1_12
        S_13_v2 = NSN_13*first_Cp1_13
        S_23_v2 = NSN_23*first_Cp1_23
        BS_11 = FN_13*S_13_v2 + (FN_11*S_11_v2 + FN_12*S_12_v2)
        BS_12 = FN_13*S_23_v2 + (FN_11*S_12_v2 + FN_12*S_22_v2)
        BS_13 = FN_13*S_33_v2 + (FN_11*S_13_v2 + FN_12*S_23_v2)
        BS_21 = FN_23*S_13_v2 + (FN_21*S_11_v2 + FN_22*S_12_v2)
        BS_22 = FN_23*S_23_v2 + (FN_21*S_12_v2 + FN_22*S_22_v2)
        BS_23 = FN_23*S_33_v2 + (FN_21*S_13_v2 + FN_22*S_23_v2)
        BS_31 = FN_33*S_13_v2 + (FN_31*S_11_v2 + FN_32*S_12_v2)
        BS_32 = FN_33*S_23_v2 + (FN_31*S_12_v2 + FN_32*S_22_v2)
        BS_33 = FN_33*S_33_v2 + (FN_31*S_13_v2 + FN_32*S_23_v2)
        BSB_11 = FN_13*BS_13 + (FN_11*BS_11 + FN_12*BS_12)
        BSB_22 = FN_23*BS_23 + (FN_21*BS_21 + FN_22*BS_22)
        BSB_33 = FN_33*BS_33 + (FN_31*BS_31 + FN_32*BS_32)
        BSB_12 = FN_23*BS_13 + (FN_21*BS_11 + FN_22*BS_12)
        BSB_13 = FN_33*BS_13 + (FN_31*BS_11 + FN_32*BS_12)
        BSB_23 = FN_33*BS_23 + (FN_31*BS_21 + FN_32*BS_22)
        minus_dW_N1_dlnJ = mu_N1*J_m2_alpha_beta_v2
        minus_dW_N2_dlnJ = mu_N2*J_m2_alpha_beta_v3
        minus_mean = J_m1*(H2_N3*(mu_N3*J_m2_alpha_beta) +              &
     &    (minus_dW_N1_dlnJ + minus_dW_N2_dlnJ))
        sigma_11 = BSB_11 - minus_mean
        sigma_22 = BSB_22 - minus_mean
        sigma_33 = BSB_33 - minus_mean
! Energy and dissipation: a branch loses the fraction tanh(x/2) of the
! sum of its energies at both ends
        energy_N3 = REST_N3 + (c_H1_N3*H1Cp1_N3 - boxcoxJ_m2_alpha_beta*&
     &    (mu_N3*H2_N3))
        energy = W + energy_N3
        dissipated_fraction_N3 = x_N3*(early_N3 + early_N3)*(1/(1 +     &
     &    e_N3))
        dissipation = dissipated_fraction_N3*(energy_N3 +               &
     &    state(N3_ENERGY))
! A sum is finite only if each of its terms is
        if (.not. (abs(w0_N3 + (sigma_11 + sigma_22 + (BSB_12 +         &
     &    sigma_33) + (BSB_13 + BSB_23 + (dissipation + energy)))) <    &
     &    NEAR_OVERFLOW)) then
          status = STATUS_NOT_FINITE
          return
        end if
! Rounding: the largest terms of H : b, times the state's precision,
! stay small beside stress plus modulus
        size_H1_N3 = abs(c_H1_N3)
        stress_and_modulus = 2*abs(alpha_N3)*size_H1_N3 + J*(abs(BSB_13)&
     &    + abs(BSB_23) + (abs(sigma_11) + abs(sigma_22) +              &
     &    (abs(sigma_33) + abs(BSB_12))))
        largest_H1_N3 = abs(Cp1_33*(size_H1_N3 + H1_N3(3)*size_H1_N3) + &
     &    (Cp1_11*(size_H1_N3 + H1_N3(1)*size_H1_N3) + Cp1_22*          &
     &    (size_H1_N3 + H1_N3(2)*size_H1_N3)))
        if (.not. (stress_and_modulus*ROUNDING_LIMIT - 2*abs(alpha_N3)* &
     &    largest_H1_N3*rounding >= 0)) then
          status = STATUS_PRECISION
          return
        end if
! Accuracy: the error of the stress, from the strain of the step and
! from the change of the rates within it, over the stress. From that,
! the factor by which the step could grow
        if (SHORT_STEP < x_N3 + w0_N3) then
          change_C_33 = C_33 - C0_33
          cof0_31 = f0(1,2)*f0(2,3) - f0(1,3)*f0(2,2)
          cof0_21 = f0(1,3)*f0(3,2) - f0(1,2)*f0(3,3)
          adjC0(1) = cof0_31*cof0_31 + (cof0_11*cof0_11 + cof0_21*      &
     &      cof0_21)
          cof0_32 = f0(1,3)*f0(2,1) - f0(1,1)*f0(2,3)
          cof0_22 = f0(1,1)*f0(3,3) - f0(1,3)*f0(3,1)
          adjC0(2) = cof0_32*cof0_32 + (cof0_12*cof0_12 + cof0_22*      &
     &      cof0_22)
          cof0_33 = f0(1,1)*f0(2,2) - f0(1,2)*f0(2,1)
          cof0_23 = f0(1,2)*f0(3,1) - f0(1,1)*f0(3,2)
          adjC0(3) = cof0_33*cof0_33 + (cof0_13*cof0_13 + cof0_23*      &
     &      cof0_23)
          adjC0(4) = cof0_31*cof0_32 + (cof0_11*cof0_12 + cof0_21*      &
     &      cof0_22)
          adjC0(5) = cof0_31*cof0_33 + (cof0_11*cof0_13 + cof0_21*      &
     &      cof0_23)
          adjC0(6) = cof0_32*cof0_33 + (cof0_12*cof0_13 + cof0_22*      &
     &      cof0_23)
          change_C_11 = C_11 - C0_11
          change_C_22 = C_22 - C0_22
          change_C_23 = C_23 - C0_23
          change_C_12 = C_12 - C0_12
          change_C_13 = C_13 - C0_13
          v41 = 1/(J0*J0)
          trace_step = (change_C_33*adjC0(3) + (change_C_11*adjC0(1) +  &
     &      change_C_22*adjC0(2)) + 2*(change_C_23*adjC0(6) +           &
     &      (change_C_12*adjC0(4) + change_C_13*adjC0(5))))*v41
          v42 = C0_33*(change_C_11*change_C_22 - change_C_12*           &
     &      change_C_12) + (C0_11*(change_C_22*change_C_33 -            &
     &      change_C_23*change_C_23) + C0_22*(change_C_11*change_C_33 - &
     &      change_C_13*change_C_13))
          v43 = C0_23*(change_C_12*change_C_13 - change_C_11*           &
     &      change_C_23) + (C0_12*(change_C_13*change_C_23 -            &
     &      change_C_33*change_C_12) + C0_13*(change_C_12*change_C_23 - &
     &      change_C_22*change_C_13))
          I2_step = v41*(v42 + 2*v43)
          shear_step = sqrt(abs(SIXTH*(trace_step*trace_step) - 0.5_8*  &
     &      I2_step))
          v44 = w0_N3*(SIXTH + 5.0_8/6*dissipated_fraction_N3)
          lag_N3 = shear_step*v44
          shear_N3 = 0.5_8*mu_N3*(v36*(2*(alpha_N3*alpha_N3)))
          error_N3 = lag_N3*(2*abs(shear_N3))
          v45 = THIRD*(sigma_33 + (sigma_11 + sigma_22))
          v46 = (sigma_33 - v45)*(sigma_33 - v45) + ((sigma_11 - v45)*  &
     &      (sigma_11 - v45) + (sigma_22 - v45)*(sigma_22 - v45)) + 2*  &
     &      (BSB_23*BSB_23 + (BSB_12*BSB_12 + BSB_13*BSB_13))
          J0_m1 = 1/J0
          dilatation = abs(J*J0_m1 - 1)
          if (-SMALL_SQUARE < 0) then
            v47 = -alpha_N3*beta_N3
          else
            v47 = -2e+100_8*(alpha_N3*beta_N3)
          end if
          bulk_N3 = 0.5_8*mu_N3*(v36*(3*(2.0_8/3*alpha_N3*(2.0_8/3*     &
     &      alpha_N3)))) - mu_N3*(v47 + v47)
          if (-SMALL_SQUARE < 0) then
            v48 = -alpha_N1*beta_N1
          else
            v48 = -2e+100_8*(alpha_N1*beta_N1)
          end if
          bulk_N1 = 0.5_8*mu_N1*(v37*(3*(2.0_8/3*alpha_N1*(2.0_8/3*     &
     &      alpha_N1)))) - mu_N1*(v48 + v48)
          if (-SMALL_SQUARE < 0) then
            v49 = -alpha_N2*beta_N2
          else
            v49 = -2e+100_8*(alpha_N2*beta_N2)
          end if
          bulk_N2 = 0.5_8*mu_N2*(v38*(3*(2.0_8/3*alpha_N2*(2.0_8/3*     &
     &      alpha_N2)))) - mu_N2*(v49 + v49)
          step_bulk = abs(bulk_N3*(e_N3 + w0_N3 + LEAST_SHARE)) +       &
     &      (abs(bulk_N1) + abs(bulk_N2))
          shear_N1 = 0.5_8*mu_N1*(v37*(2*(alpha_N1*alpha_N1)))
          shear_N2 = 0.5_8*mu_N2*(v38*(2*(alpha_N2*alpha_N2)))
          step_shear = abs(shear_N3*(e_N3 + w0_N3 + LEAST_SHARE)) +     &
     &      (abs(shear_N1) + abs(shear_N2))
          stress_size = NEAR_ZERO + (sqrt(v46) + dilatation*step_bulk + &
     &      step_shear*(2*LEAST_STRAIN))
          error = error_N3*(1/stress_size) + abs(bulk_N3)*(dilatation*  &
     &      v44)*(1/(stress_size + THIRD*abs(sigma_33 + (sigma_11 +     &
     &      sigma_22))))
          dt_ratio = GROSS_ERROR*(1/(error + 1/LARGEST_RATIO*           &
     &      GROSS_ERROR))
        else
          dt_ratio = LARGEST_RATIO
        end if
! Tangent, from the curvature of the powers of C: R, by Daleckii and
! Krein's formula in the axes N. It is pushed forward to Q R Q^T. Q is
! the 6 by 6 matrix that takes T to B T B^T, and Q_12 is its column 12
        Q_11(1) = FN_11*FN_11
        Q_11(2) = FN_21*FN_21
        Q_11(3) = FN_31*FN_31
        Q_11(4) = FN_11*FN_21
        Q_11(5) = FN_11*FN_31
        Q_11(6) = FN_21*FN_31
        Q_22(1) = FN_12*FN_12
        Q_22(2) = FN_22*FN_22
        Q_22(3) = FN_32*FN_32
        Q_22(4) = FN_12*FN_22
        Q_22(5) = FN_12*FN_32
        Q_22(6) = FN_22*FN_32
        Q_33(1) = FN_13*FN_13
        Q_33(2) = FN_23*FN_23
        Q_33(3) = FN_33*FN_33
        Q_33(4) = FN_13*FN_23
        Q_33(5) = FN_13*FN_33
        Q_33(6) = FN_23*FN_33
        Q_12(1) = 2*(FN_11*FN_12)
        Q_12(2) = 2*(FN_21*FN_22)
        Q_12(3) = 2*(FN_31*FN_32)
        Q_12(4) = FN_11*FN_22 + FN_12*FN_21
        Q_12(5) = FN_11*FN_32 + FN_12*FN_31
        Q_12(6) = FN_21*FN_32 + FN_22*FN_31
        Q_13(1) = 2*(FN_11*FN_13)
        Q_13(2) = 2*(FN_21*FN_23)
        Q_13(3) = 2*(FN_31*FN_33)
        Q_13(4) = FN_11*FN_23 + FN_13*FN_21
        Q_13(5) = FN_11*FN_33 + FN_13*FN_31
        Q_13(6) = FN_21*FN_33 + FN_23*FN_31
        Q_23(1) = 2*(FN_12*FN_13)
        Q_23(2) = 2*(FN_22*FN_23)
        Q_23(3) = 2*(FN_32*FN_33)
        Q_23(4) = FN_12*FN_23 + FN_13*FN_22
        Q_23(5) = FN_12*FN_33 + FN_13*FN_32
        Q_23(6) = FN_22*FN_33 + FN_23*FN_32
        second_Cp1_111 = binomial_Cp1_2*over_square_Cp1_1
        binomial_slope_Cp2_1 = alpha_N1 - 1
        first_slope_Cp2_11 = inverse_eigen_1*(first_Cp2_11*             &
     &    binomial_slope_Cp2_1)
        binomial_slope_Cp3_1 = alpha_N2 - 1
        first_slope_Cp3_11 = inverse_eigen_1*(first_Cp3_11*             &
     &    binomial_slope_Cp3_1)
        R_11_11 = 4*(NSN_11*second_Cp1_111) + (2*(Sfactor_trCp2*        &
     &    first_slope_Cp2_11) + 2*(Sfactor_trCp3*first_slope_Cp3_11))
        R_11_12 = 2*(NSN_12*second_Cp1_112)
        R_11_13 = 2*(NSN_13*second_Cp1_113)
        second_Cp1_222 = binomial_Cp1_2*over_square_Cp1_2
        first_slope_Cp2_22 = inverse_eigen_2*(binomial_slope_Cp2_1*     &
     &    first_Cp2_22)
        first_slope_Cp3_22 = inverse_eigen_2*(binomial_slope_Cp3_1*     &
     &    first_Cp3_22)
        R_22_22 = 4*(NSN_22*second_Cp1_222) + (2*(Sfactor_trCp2*        &
     &    first_slope_Cp2_22) + 2*(Sfactor_trCp3*first_slope_Cp3_22))
        R_22_12 = 2*(NSN_12*second_Cp1_122)
        R_22_23 = 2*(NSN_23*second_Cp1_223)
        second_Cp1_333 = binomial_Cp1_2*over_square_Cp1_3
        first_slope_Cp2_33 = inverse_eigen_3*(binomial_slope_Cp2_1*     &
     &    first_Cp2_33)
        first_slope_Cp3_33 = inverse_eigen_3*(binomial_slope_Cp3_1*     &
     &    first_Cp3_33)
        R_33_33 = 4*(NSN_33*second_Cp1_333) + (2*(Sfactor_trCp2*        &
     &    first_slope_Cp2_33) + 2*(Sfactor_trCp3*first_slope_Cp3_33))
        R_33_13 = 2*(NSN_13*second_Cp1_133)
        R_33_23 = 2*(NSN_23*second_Cp1_233)
        distance_slope_Cp2_12 = abs(relative_gap_12)*(1 +               &
     &    abs(binomial_slope_Cp2_1))
        distance_slope_Cp2_13 = abs(relative_gap_13)*(1 +               &
     &    abs(binomial_slope_Cp2_1))
        v51 = merge(distance_slope_Cp2_12, distance_slope_Cp2_13,       &
     &    distance_slope_Cp2_12 < distance_slope_Cp2_13)
        distance_slope_Cp2_23 = abs(relative_gap_23)*(1 +               &
     &    abs(binomial_slope_Cp2_1))
        least_distance_slope_Cp2 = merge(v51, distance_slope_Cp2_23, v51&
     &    < distance_slope_Cp2_23)
        if (least_distance_slope_Cp2 < NEAR_EQUAL) then
          binomial_slope_Cp2_2 = binomial_slope_Cp2_1*(0.5_8*           &
     &      (binomial_slope_Cp2_1 - 1))
          binomial_slope_Cp2_3 = binomial_slope_Cp2_2*(THIRD*           &
     &      (binomial_slope_Cp2_1 - 2))
          binomial_slope_Cp2_4 = binomial_slope_Cp2_3*(0.25_8*          &
     &      (binomial_slope_Cp2_1 - 3))
          binomial_slope_Cp2_5 = binomial_slope_Cp2_4*(0.2_8*           &
     &      (binomial_slope_Cp2_1 - 4))
          binomial_slope_Cp2_6 = binomial_slope_Cp2_5*(SIXTH*           &
     &      (binomial_slope_Cp2_1 - 5))
          binomial_slope_Cp2_7 = binomial_slope_Cp2_6*(1.0_8/7*         &
     &      (binomial_slope_Cp2_1 - 6))
          binomial_slope_Cp2_8 = binomial_slope_Cp2_7*(0.125_8*         &
     &      (binomial_slope_Cp2_1 - 7))
          binomial_slope_Cp2_9 = binomial_slope_Cp2_8*(1.0_8/9*         &
     &      (binomial_slope_Cp2_1 - 8))
          binomial_slope_Cp2_10 = binomial_slope_Cp2_9*(0.1_8*          &
     &      (binomial_slope_Cp2_1 - 9))
          binomial_slope_Cp2_11 = binomial_slope_Cp2_10*(1.0_8/11*      &
     &      (binomial_slope_Cp2_1 - 10))
          if (distance_slope_Cp2_12 < NEAR_EQUAL) then
            series1_slope_Cp2_12 = binomial_slope_Cp2_10 +              &
     &        relative_gap_12*binomial_slope_Cp2_11
            series2_slope_Cp2_12 = binomial_slope_Cp2_9 +               &
     &        relative_gap_12*series1_slope_Cp2_12
            series3_slope_Cp2_12 = binomial_slope_Cp2_8 +               &
     &        relative_gap_12*series2_slope_Cp2_12
            series4_slope_Cp2_12 = binomial_slope_Cp2_7 +               &
     &        relative_gap_12*series3_slope_Cp2_12
            series5_slope_Cp2_12 = binomial_slope_Cp2_6 +               &
     &        relative_gap_12*series4_slope_Cp2_12
            series6_slope_Cp2_12 = binomial_slope_Cp2_5 +               &
     &        relative_gap_12*series5_slope_Cp2_12
            series7_slope_Cp2_12 = binomial_slope_Cp2_4 +               &
     &        relative_gap_12*series6_slope_Cp2_12
            series8_slope_Cp2_12 = binomial_slope_Cp2_3 +               &
     &        relative_gap_12*series7_slope_Cp2_12
            series9_slope_Cp2_12 = binomial_slope_Cp2_2 +               &
     &        relative_gap_12*series8_slope_Cp2_12
            first_slope_Cp2_12 = inverse_eigen_2*(first_Cp2_22*         &
     &        (binomial_slope_Cp2_1 + relative_gap_12*                  &
     &        series9_slope_Cp2_12))
          else
            first_slope_Cp2_12 = inverse_gap_12*(first_Cp2_11 -         &
     &        first_Cp2_22)
          end if
          if (distance_slope_Cp2_13 < NEAR_EQUAL) then
            series1_slope_Cp2_13 = binomial_slope_Cp2_10 +              &
     &        relative_gap_13*binomial_slope_Cp2_11
            series2_slope_Cp2_13 = binomial_slope_Cp2_9 +               &
     &        relative_gap_13*series1_slope_Cp2_13
            series3_slope_Cp2_13 = binomial_slope_Cp2_8 +               &
     &        relative_gap_13*series2_slope_Cp2_13
            series4_slope_Cp2_13 = binomial_slope_Cp2_7 +               &
     &        relative_gap_13*series3_slope_Cp2_13
            series5_slope_Cp2_13 = binomial_slope_Cp2_6 +               &
     &        relative_gap_13*series4_slope_Cp2_13
            series6_slope_Cp2_13 = binomial_slope_Cp2_5 +               &
     &        relative_gap_13*series5_slope_Cp2_13
            series7_slope_Cp2_13 = binomial_slope_Cp2_4 +               &
     &        relative_gap_13*series6_slope_Cp2_13
            series8_slope_Cp2_13 = binomial_slope_Cp2_3 +               &
     &        relative_gap_13*series7_slope_Cp2_13
            series9_slope_Cp2_13 = binomial_slope_Cp2_2 +               &
     &        relative_gap_13*series8_slope_Cp2_13
            first_slope_Cp2_13 = inverse_eigen_3*(first_Cp2_33*         &
     &        (binomial_slope_Cp2_1 + relative_gap_13*                  &
     &        series9_slope_Cp2_13))
          else
            first_slope_Cp2_13 = inverse_gap_13*(first_Cp2_11 -         &
     &        first_Cp2_33)
          end if
          if (distance_slope_Cp2_23 < NEAR_EQUAL) then
            series1_slope_Cp2_23 = binomial_slope_Cp2_10 +              &
     &        relative_gap_23*binomial_slope_Cp2_11
            series2_slope_Cp2_23 = binomial_slope_Cp2_9 +               &
     &        relative_gap_23*series1_slope_Cp2_23
            series3_slope_Cp2_23 = binomial_slope_Cp2_8 +               &
     &        relative_gap_23*series2_slope_Cp2_23
            series4_slope_Cp2_23 = binomial_slope_Cp2_7 +               &
     &        relative_gap_23*series3_slope_Cp2_23
            series5_slope_Cp2_23 = binomial_slope_Cp2_6 +               &
     &        relative_gap_23*series4_slope_Cp2_23
            series6_slope_Cp2_23 = binomial_slope_Cp2_5 +               &
     &        relative_gap_23*series5_slope_Cp2_23
            series7_slope_Cp2_23 = binomial_slope_Cp2_4 +               &
     &        relative_gap_23*series6_slope_Cp2_23
            series8_slope_Cp2_23 = binomial_slope_Cp2_3 +               &
     &        relative_gap_23*series7_slope_Cp2_23
            series9_slope_Cp2_23 = binomial_slope_Cp2_2 +               &
     &        relative_gap_23*series8_slope_Cp2_23
            first_slope_Cp2_23 = inverse_eigen_3*(first_Cp2_33*         &
     &        (binomial_slope_Cp2_1 + relative_gap_23*                  &
     &        series9_slope_Cp2_23))
          else
            first_slope_Cp2_23 = inverse_gap_23*(first_Cp2_22 -         &
     &        first_Cp2_33)
          end if
        else
          first_slope_Cp2_12 = inverse_gap_12*(first_Cp2_11 -           &
     &      first_Cp2_22)
          first_slope_Cp2_13 = inverse_gap_13*(first_Cp2_11 -           &
     &      first_Cp2_33)
          first_slope_Cp2_23 = inverse_gap_23*(first_Cp2_22 -           &
     &      first_Cp2_33)
        end if
        distance_slope_Cp3_12 = abs(relative_gap_12)*(1 +               &
     &    abs(binomial_slope_Cp3_1))
        distance_slope_Cp3_13 = abs(relative_gap_13)*(1 +               &
     &    abs(binomial_slope_Cp3_1))
        v52 = merge(distance_slope_Cp3_12, distance_slope_Cp3_13,       &
     &    distance_slope_Cp3_12 < distance_slope_Cp3_13)
        distance_slope_Cp3_23 = abs(relative_gap_23)*(1 +               &
     &    abs(binomial_slope_Cp3_1))
        least_distance_slope_Cp3 = merge(v52, distance_slope_Cp3_23, v52&
     &    < distance_slope_Cp3_23)
        if (least_distance_slope_Cp3 < NEAR_EQUAL) then
          binomial_slope_Cp3_2 = binomial_slope_Cp3_1*(0.5_8*           &
     &      (binomial_slope_Cp3_1 - 1))
          binomial_slope_Cp3_3 = binomial_slope_Cp3_2*(THIRD*           &
     &      (binomial_slope_Cp3_1 - 2))
          binomial_slope_Cp3_4 = binomial_slope_Cp3_3*(0.25_8*          &
     &      (binomial_slope_Cp3_1 - 3))
          binomial_slope_Cp3_5 = binomial_slope_Cp3_4*(0.2_8*           &
     &      (binomial_slope_Cp3_1 - 4))
          binomial_slope_Cp3_6 = binomial_slope_Cp3_5*(SIXTH*           &
     &      (binomial_slope_Cp3_1 - 5))
          binomial_slope_Cp3_7 = binomial_slope_Cp3_6*(1.0_8/7*         &
     &      (binomial_slope_Cp3_1 - 6))
          binomial_slope_Cp3_8 = binomial_slope_Cp3_7*(0.125_8*         &
     &      (binomial_slope_Cp3_1 - 7))
          binomial_slope_Cp3_9 = binomial_slope_Cp3_8*(1.0_8/9*         &
     &      (binomial_slope_Cp3_1 - 8))
          binomial_slope_Cp3_10 = binomial_slope_Cp3_9*(0.1_8*          &
     &      (binomial_slope_Cp3_1 - 9))
          binomial_slope_Cp3_11 = binomial_slope_Cp3_10*(1.0_8/11*      &
     &      (binomial_slope_Cp3_1 - 10))
          if (distance_slope_Cp3_12 < NEAR_EQUAL) then
            series1_slope_Cp3_12 = binomial_slope_Cp3_10 +              &
     &        relative_gap_12*binomial_slope_Cp3_11
            series2_slope_Cp3_12 = binomial_slope_Cp3_9 +               &
     &        relative_gap_12*series1_slope_Cp3_12
            series3_slope_Cp3_12 = binomial_slope_Cp3_8 +               &
     &        relative_gap_12*series2_slope_Cp3_12
            series4_slope_Cp3_12 = binomial_slope_Cp3_7 +               &
     &        relative_gap_12*series3_slope_Cp3_12
            series5_slope_Cp3_12 = binomial_slope_Cp3_6 +               &
     &        relative_gap_12*series4_slope_Cp3_12
            series6_slope_Cp3_12 = binomial_slope_Cp3_5 +               &
     &        relative_gap_12*series5_slope_Cp3_12
            series7_slope_Cp3_12 = binomial_slope_Cp3_4 +               &
     &        relative_gap_12*series6_slope_Cp3_12
            series8_slope_Cp3_12 = binomial_slope_Cp3_3 +               &
     &        relative_gap_12*series7_slope_Cp3_12
            series9_slope_Cp3_12 = binomial_slope_Cp3_2 +               &
     &        relative_gap_12*series8_slope_Cp3_12
            first_slope_Cp3_12 = inverse_eigen_2*(first_Cp3_22*         &
     &        (binomial_slope_Cp3_1 + relative_gap_12*                  &
     &        series9_slope_Cp3_12))
          else
            first_slope_Cp3_12 = inverse_gap_12*(first_Cp3_11 -         &
     &        first_Cp3_22)
          end if
          if (distance_slope_Cp3_13 < NEAR_EQUAL) then
            series1_slope_Cp3_13 = binomial_slope_Cp3_10 +              &
     &        relative_gap_13*binomial_slope_Cp3_11
            series2_slope_Cp3_13 = binomial_slope_Cp3_9 +               &
     &        relative_gap_13*series1_slope_Cp3_13
            series3_slope_Cp3_13 = binomial_slope_Cp3_8 +               &
     &        relative_gap_13*series2_slope_Cp3_13
            series4_slope_Cp3_13 = binomial_slope_Cp3_7 +               &
     &        relative_gap_13*series3_slope_Cp3_13
            series5_slope_Cp3_13 = binomial_slope_Cp3_6 +               &
     &        relative_gap_13*series4_slope_Cp3_13
            series6_slope_Cp3_13 = binomial_slope_Cp3_5 +               &
     &        relative_gap_13*series5_slope_Cp3_13
            series7_slope_Cp3_13 = binomial_slope_Cp3_4 +               &
     &        relative_gap_13*series6_slope_Cp3_13
            series8_slope_Cp3_13 = binomial_slope_Cp3_3 +               &
     &        relative_gap_13*series7_slope_Cp3_13
            series9_slope_Cp3_13 = binomial_slope_Cp3_2 +               &
     &        relative_gap_13*series8_slope_Cp3_13
            first_slope_Cp3_13 = inverse_eigen_3*(first_Cp3_33*         &
     &        (binomial_slope_Cp3_1 + relative_gap_13*                  &
     &        series9_slope_Cp3_13))
          else
            first_slope_Cp3_13 = inverse_gap_13*(first_Cp3_11 -         &
     &        first_Cp3_33)
          end if
          if (distance_slope_Cp3_23 < NEAR_EQUAL) then
            series1_slope_Cp3_23 = binomial_slope_Cp3_10 +              &
     &        relative_gap_23*binomial_slope_Cp3_11
            series2_slope_Cp3_23 = binomial_slope_Cp3_9 +               &
     &        relative_gap_23*series1_slope_Cp3_23
            series3_slope_Cp3_23 = binomial_slope_Cp3_8 +               &
     &        relative_gap_23*series2_slope_Cp3_23
            series4_slope_Cp3_23 = binomial_slope_Cp3_7 +               &
     &        relative_gap_23*series3_slope_Cp3_23
            series5_slope_Cp3_23 = binomial_slope_Cp3_6 +               &
     &        relative_gap_23*series4_slope_Cp3_23
            series6_slope_Cp3_23 = binomial_slope_Cp3_5 +               &
     &        relative_gap_23*series5_slope_Cp3_23
            series7_slope_Cp3_23 = binomial_slope_Cp3_4 +               &
     &        relative_gap_23*series6_slope_Cp3_23
            series8_slope_Cp3_23 = binomial_slope_Cp3_3 +               &
     &        relative_gap_23*series7_slope_Cp3_23
            series9_slope_Cp3_23 = binomial_slope_Cp3_2 +               &
     &        relative_gap_23*series8_slope_Cp3_23
            first_slope_Cp3_23 = inverse_eigen_3*(first_Cp3_33*         &
     &        (binomial_slope_Cp3_1 + relative_gap_23*                  &
     &        series9_slope_Cp3_23))
          else
            first_slope_Cp3_23 = inverse_gap_23*(first_Cp3_22 -         &
     &        first_Cp3_33)
          end if
        else
          first_slope_Cp3_12 = inverse_gap_12*(first_Cp3_11 -           &
     &      first_Cp3_22)
          first_slope_Cp3_13 = inverse_gap_13*(first_Cp3_11 -           &
     &      first_Cp3_33)
          first_slope_Cp3_23 = inverse_gap_23*(first_Cp3_22 -           &
     &      first_Cp3_33)
        end if
        R_12_12 = NSN_11*second_Cp1_112 + NSN_22*second_Cp1_122 +       &
     &    (Sfactor_trCp2*first_slope_Cp2_12 + Sfactor_trCp3*            &
     &    first_slope_Cp3_12)
        R_12_13 = NSN_23*second_Cp1_123
        R_12_23 = NSN_13*second_Cp1_123
        R_13_13 = NSN_11*second_Cp1_113 + NSN_33*second_Cp1_133 +       &
     &    (Sfactor_trCp2*first_slope_Cp2_13 + Sfactor_trCp3*            &
     &    first_slope_Cp3_13)
        R_13_23 = NSN_12*second_Cp1_123
        R_23_23 = NSN_22*second_Cp1_223 + NSN_33*second_Cp1_233 +       &
     &    (Sfactor_trCp2*first_slope_Cp2_23 + Sfactor_trCp3*            &
     &    first_slope_Cp3_23)
        do p = 1, 6
          QR_11(p) = R_11_13*Q_13(p) + (R_11_11*Q_11(p) + R_11_12*      &
     &      Q_12(p))
          QR_22(p) = R_22_23*Q_23(p) + (R_22_22*Q_22(p) + R_22_12*      &
     &      Q_12(p))
          QR_33(p) = R_33_23*Q_23(p) + (R_33_33*Q_33(p) + R_33_13*      &
     &      Q_13(p))
          QR_12(p) = R_12_23*Q_23(p) + (R_11_12*Q_11(p) + R_22_12*      &
     &      Q_22(p) + (R_12_12*Q_12(p) + R_12_13*Q_13(p)))
          QR_13(p) = R_13_23*Q_23(p) + (R_11_13*Q_11(p) + R_33_13*      &
     &      Q_33(p) + (R_12_13*Q_12(p) + R_13_13*Q_13(p)))
          QR_23(p) = R_23_23*Q_23(p) + (R_22_23*Q_22(p) + R_33_23*      &
     &      Q_33(p) + (R_12_23*Q_12(p) + R_13_23*Q_13(p)))
        end do
        do p = 1, 6
          QRQ_11(p) = Q_13(p)*QR_13(1) + Q_23(p)*QR_23(1) + (Q_11(p)*   &
     &      QR_11(1) + Q_22(p)*QR_22(1) + (Q_33(p)*QR_33(1) + Q_12(p)*  &
     &      QR_12(1)))
          QRQ_22(p) = Q_13(p)*QR_13(2) + Q_23(p)*QR_23(2) + (Q_11(p)*   &
     &      QR_11(2) + Q_22(p)*QR_22(2) + (Q_33(p)*QR_33(2) + Q_12(p)*  &
     &      QR_12(2)))
        end do
        do p = 1, 4
          QRQ_33(p) = QR_13(3)*Q_13(p+2) + QR_23(3)*Q_23(p+2) +         &
     &      (QR_11(3)*Q_11(p+2) + QR_22(3)*Q_22(p+2) + (QR_33(3)*       &
     &      Q_33(p+2) + QR_12(3)*Q_12(p+2)))
          QRQ_12(p) = QR_13(4)*Q_13(p+2) + QR_23(4)*Q_23(p+2) +         &
     &      (QR_11(4)*Q_11(p+2) + QR_22(4)*Q_22(p+2) + (QR_33(4)*       &
     &      Q_33(p+2) + QR_12(4)*Q_12(p+2)))
        end do
        do p = 1, 2
          QRQ_13(p) = QR_13(5)*Q_13(p+4) + QR_23(5)*Q_23(p+4) +         &
     &      (QR_11(5)*Q_11(p+4) + QR_22(5)*Q_22(p+4) + (QR_33(5)*       &
     &      Q_33(p+4) + QR_12(5)*Q_12(p+4)))
          QRQ_23(p) = QR_13(6)*Q_13(p+4) + QR_23(6)*Q_23(p+4) +         &
     &      (QR_11(6)*Q_11(p+4) + QR_22(6)*Q_22(p+4) + (QR_33(6)*       &
     &      Q_33(p+4) + QR_12(6)*Q_12(p+4)))
        end do
! Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I +
! I s) of s = B S B^T
        Dshape_11_11 = QRQ_11(1) + 2*BSB_11
        tangent(4,1) = BSB_12 + QRQ_11(4)
        tangent(5,1) = BSB_13 + QRQ_11(5)
        Dshape_22_22 = QRQ_22(2) + 2*BSB_22
        tangent(4,2) = BSB_12 + QRQ_22(4)
        tangent(6,2) = BSB_23 + QRQ_22(6)
        Dshape_33_33 = QRQ_33(1) + 2*BSB_33
        tangent(5,3) = BSB_13 + QRQ_33(3)
        tangent(6,3) = BSB_23 + QRQ_33(4)
        tangent(4,4) = QRQ_12(2) + (0.5_8*BSB_11 + 0.5_8*BSB_22)
        tangent(5,4) = QRQ_12(3) + 0.5_8*BSB_23
        tangent(6,4) = QRQ_12(4) + 0.5_8*BSB_13
        tangent(5,5) = QRQ_13(1) + (0.5_8*BSB_11 + 0.5_8*BSB_33)
        tangent(6,5) = QRQ_13(2) + 0.5_8*BSB_12
        tangent(6,6) = QRQ_23(2) + (0.5_8*BSB_22 + 0.5_8*BSB_33)
! Tangent, with the change of volume: D = Dshape + q I + I q, with q = B
! dS/dL B^T + I/(2 J) d2W/dL2
        minus_dJ_m2_alpha_beta_dlnJ = exponent_2_alpha_beta_N3*         &
     &    J_m2_alpha_beta
        minus_dJ_m2_alpha_beta_dlnJ_v2 = exponent_2_alpha_beta_N1*      &
     &    J_m2_alpha_beta_v2
        d2W_N1_dlnJ_dlnJ = mu_N1*minus_dJ_m2_alpha_beta_dlnJ_v2
        minus_dJ_m2_alpha_beta_dlnJ_v3 = exponent_2_alpha_beta_N2*      &
     &    J_m2_alpha_beta_v3
        d2W_N2_dlnJ_dlnJ = mu_N2*minus_dJ_m2_alpha_beta_dlnJ_v3
        half_bulk = (H2_N3*(mu_N3*minus_dJ_m2_alpha_beta_dlnJ) +        &
     &    (d2W_N1_dlnJ_dlnJ + d2W_N2_dlnJ_dlnJ))*(0.5_8*J_m1)
        tangent(1,1) = half_bulk + (Dshape_11_11 + half_bulk)
        tangent(2,1) = half_bulk + (QRQ_11(2) + half_bulk)
        tangent(3,1) = half_bulk + (QRQ_11(3) + half_bulk)
        tangent(2,2) = half_bulk + (Dshape_22_22 + half_bulk)
        tangent(3,2) = half_bulk + (QRQ_22(3) + half_bulk)
        tangent(3,3) = half_bulk + (Dshape_33_33 + half_bulk)
! The whole tangent
        tangent(6,1) = QRQ_11(6)
        tangent(1,2) = tangent(2,1)
        tangent(5,2) = QRQ_22(5)
        tangent(1:2,3) = [tangent(3,1), tangent(3,2)]
        tangent(4,3) = QRQ_33(2)
        tangent(1:3,4) = [tangent(4,1), tangent(4,2), QRQ_33(2)]
        tangent(1:4,5) = [tangent(5,1), QRQ_22(5), tangent(5,3),        &
     &    tangent(5,4)]
        tangent(1:5,6) = [QRQ_11(6), tangent(6,2), tangent(6,3),        &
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
        state(7) = H2_N3 - 1
        state(8) = 1.5_8*(mu_N3*v36) + REST_N3
        stress(1) = sigma_11
        stress(2) = sigma_22
        stress(3) = sigma_33
        stress(4) = BSB_12
        stress(5) = BSB_13
        stress(6) = BSB_23
        state(N3_NEWEST) = w0_N3
        state(N3_ENERGY) = energy_N3
      end subroutine umatgen1_point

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
     &    N3_NEWEST = 9
        real(8), parameter :: THIRD = 0.3333333333333333_8,             &
     &    SIXTH = 0.16666666666666666_8, NEAR_ZERO = 1e-100_8,          &
     &    NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: props(10), f0(3,3), f1(3,3), dt,         &
     &    state(10)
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
        real(8) :: mu_N1, alpha_N1, beta_N1, mu_N2, alpha_N2, beta_N2
        real(8) :: mu_N3, alpha_N3, beta_N3, rate_N3, cof_11
        real(8) :: minus_cof_12, J, cof0_11, minus_cof0_12, J0, J_less_1
        real(8) :: tanh_half_lnJ, v1, v2, lnJ, J_m1, tanh_half_lnJ0, v3
        real(8) :: v4, lnJ0, exponent_2_alpha_beta_N3, v5, v6
        real(8) :: J0_2_alpha_beta, J0_2_alpha_beta_p_1, v7, v8
        real(8) :: J_2_alpha_beta, J_m2_alpha_beta
        real(8) :: exponent_2_alpha_beta_N1, v9, v10, J_2_alpha_beta_v2
        real(8) :: J_m2_alpha_beta_v2, exponent_2_alpha_beta_N2, v11
        real(8) :: v12, J_2_alpha_beta_v3, J_m2_alpha_beta_v3, C0_33
        real(8) :: C_33, x_N3, v13, v14, series_N3, m_N3, v15, e_N3
        real(8) :: m_N3_v2, early_N3, w0_N3, ln_eigen0_1, eigen_C0p1_1
        real(8) :: ln_eigen_1, eigen_Cp1_1, eigen_Cp2_1, eigen_Cp3_1
        real(8) :: born_N3, born_H1_N3, H1_N3_33, born_H2_N3, H2_N3
        real(8) :: c_H1_N3, two_over_J, Sfactor_H1_N3, S_33
        real(8) :: inverse_eigen_1, first_Cp1_11, dW_N1_dtrCp2
        real(8) :: Sfactor_trCp2, first_Cp2_11, dW_N2_dtrCp3
        real(8) :: Sfactor_trCp3, first_Cp3_11, S_11, BS_31, BSB_33
        real(8) :: minus_dW_N1_dlnJ, minus_dW_N2_dlnJ, minus_mean
        real(8) :: binomial_Cp1_2, over_square_Cp1_1, second_Cp1_111
        real(8) :: binomial_slope_Cp2_1, first_slope_Cp2_11
        real(8) :: binomial_slope_Cp3_1, first_slope_Cp3_11, R_11_11
        real(8) :: QR_11_33, QRQ_33_33, Dshape_33_33
        real(8) :: minus_dJ_m2_alpha_beta_dlnJ
        real(8) :: minus_dJ_m2_alpha_beta_dlnJ_v2, d2W_N1_dlnJ_dlnJ
        real(8) :: minus_dJ_m2_alpha_beta_dlnJ_v3, d2W_N2_dlnJ_dlnJ
        real(8) :: half_bulk, D_11_33
        status = 0
! The constants. N1 is network 1
        mu_N1 = props(1)
        alpha_N1 = props(2)
        beta_N1 = props(3)
        mu_N2 = props(4)
        alpha_N2 = props(5)
        beta_N2 = props(6)
        mu_N3 = props(7)
        alpha_N3 = props(8)
        beta_N3 = props(9)
        rate_N3 = props(10)
        if (.not. (abs(alpha_N1) > 0 .and. beta_N1 > -THIRD .and.       &
     &    abs(alpha_N2) > 0 .and. beta_N2 > -THIRD .and. abs(alpha_N3) >&
     &    0 .and. beta_N3 > -THIRD .and. rate_N3 >= 0)) then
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
          J_less_1 = J - 1
          tanh_half_lnJ = J_less_1*(1/(1 + J))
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
        exponent_2_alpha_beta_N3 = 2*(alpha_N3*beta_N3)
        v5 = lnJ0*exponent_2_alpha_beta_N3*(lnJ0*                       &
     &    exponent_2_alpha_beta_N3)
        if (v5 < SMALL_SQUARE) then
          v6 = 1 + 0.5_8*(lnJ0*exponent_2_alpha_beta_N3) + (SIXTH +     &
     &      1.0_8/24*(lnJ0*exponent_2_alpha_beta_N3))*v5 + (1.0_8/120 + &
     &      1.0_8/720*(lnJ0*exponent_2_alpha_beta_N3) + (1.0_8/5040 +   &
     &      1.0_8/40320*(lnJ0*exponent_2_alpha_beta_N3))*v5)*(v5*v5)
          J0_2_alpha_beta = 1 + lnJ0*exponent_2_alpha_beta_N3*(v6 +     &
     &      (1.0_8/362880 + 1.0_8/3628800*(lnJ0*                        &
     &      exponent_2_alpha_beta_N3))*(v5*v5*(v5*v5)))
        else
          J0_2_alpha_beta = exp(lnJ0*exponent_2_alpha_beta_N3)
        end if
        J0_2_alpha_beta_p_1 = J0*J0_2_alpha_beta
        v7 = lnJ*exponent_2_alpha_beta_N3*(lnJ*exponent_2_alpha_beta_N3)
        if (v7 < SMALL_SQUARE) then
          v8 = 1 + 0.5_8*(lnJ*exponent_2_alpha_beta_N3) + (SIXTH +      &
     &      1.0_8/24*(lnJ*exponent_2_alpha_beta_N3))*v7 + (1.0_8/120 +  &
     &      1.0_8/720*(lnJ*exponent_2_alpha_beta_N3) + (1.0_8/5040 +    &
     &      1.0_8/40320*(lnJ*exponent_2_alpha_beta_N3))*v7)*(v7*v7)
          J_2_alpha_beta = 1 + lnJ*exponent_2_alpha_beta_N3*(v8 +       &
     &      (1.0_8/362880 + 1.0_8/3628800*(lnJ*                         &
     &      exponent_2_alpha_beta_N3))*(v7*v7*(v7*v7)))
        else
          J_2_alpha_beta = exp(lnJ*exponent_2_alpha_beta_N3)
        end if
        J_m2_alpha_beta = 1/J_2_alpha_beta
        exponent_2_alpha_beta_N1 = 2*(alpha_N1*beta_N1)
        v9 = lnJ*exponent_2_alpha_beta_N1*(lnJ*exponent_2_alpha_beta_N1)
        if (v9 < SMALL_SQUARE) then
          v10 = 1 + 0.5_8*(lnJ*exponent_2_alpha_beta_N1) + (SIXTH +     &
     &      1.0_8/24*(lnJ*exponent_2_alpha_beta_N1))*v9 + (1.0_8/120 +  &
     &      1.0_8/720*(lnJ*exponent_2_alpha_beta_N1) + (1.0_8/5040 +    &
     &      1.0_8/40320*(lnJ*exponent_2_alpha_beta_N1))*v9)*(v9*v9)
          J_2_alpha_beta_v2 = 1 + lnJ*exponent_2_alpha_beta_N1*(v10 +   &
     &      (1.0_8/362880 + 1.0_8/3628800*(lnJ*                         &
     &      exponent_2_alpha_beta_N1))*(v9*v9*(v9*v9)))
        else
          J_2_alpha_beta_v2 = exp(lnJ*exponent_2_alpha_beta_N1)
        end if
        J_m2_alpha_beta_v2 = 1/J_2_alpha_beta_v2
        exponent_2_alpha_beta_N2 = 2*(alpha_N2*beta_N2)
        v11 = lnJ*exponent_2_alpha_beta_N2*(lnJ*                        &
     &    exponent_2_alpha_beta_N2)
        if (v11 < SMALL_SQUARE) then
          v12 = 1 + 0.5_8*(lnJ*exponent_2_alpha_beta_N2) + (SIXTH +     &
     &      1.0_8/24*(lnJ*exponent_2_alpha_beta_N2))*v11 + (1.0_8/120 + &
     &      1.0_8/720*(lnJ*exponent_2_alpha_beta_N2) + (1.0_8/5040 +    &
     &      1.0_8/40320*(lnJ*exponent_2_alpha_beta_N2))*v11)*(v11*v11)
          J_2_alpha_beta_v3 = 1 + lnJ*exponent_2_alpha_beta_N2*(v12 +   &
     &      (1.0_8/362880 + 1.0_8/3628800*(lnJ*                         &
     &      exponent_2_alpha_beta_N2))*(v11*v11*(v11*v11)))
        else
          J_2_alpha_beta_v3 = exp(lnJ*exponent_2_alpha_beta_N2)
        end if
        J_m2_alpha_beta_v3 = 1/J_2_alpha_beta_v3
! Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without
! iteration. Side by side: Eigenvalues and eigenvectors (the rows of N)
! of C = F^T F, without iteration
        C0_33 = f0(3,3)*f0(3,3)
        C_33 = f1(3,3)*f1(3,3)
! Weights of N3: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = w1 = g dt
! m/2. For a small x, by series
        x_N3 = rate_N3*dt
        if (x_N3 < SMALL_X) then
          v13 = x_N3*x_N3*(x_N3*x_N3)
          v14 = 0.5_8 - SIXTH*x_N3 + (1.0_8/24 - 1.0_8/120*x_N3)*(x_N3* &
     &      x_N3) + (1.0_8/720 - 1.0_8/5040*x_N3 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N3)*(x_N3*x_N3))*v13
          series_N3 = v14 + 1.0_8/3628800*(v13*v13)
          m_N3 = 1 - x_N3*series_N3
          e_N3 = 1 - x_N3*m_N3
          early_N3 = 0.5_8*m_N3
        else
          v15 = merge(x_N3, LARGEST_X, x_N3 < LARGEST_X)
          e_N3 = exp(-v15)
          m_N3_v2 = 1/(NEAR_ZERO + x_N3)*(1 - e_N3)
          early_N3 = 0.5_8*m_N3_v2
        end if
        w0_N3 = x_N3*early_N3
! The powers C0p1, C0p2, ... of C0: each has the eigenvalues exp(a ln
! eigenvalue)
        ln_eigen0_1 = log(C0_33)
        eigen_C0p1_1 = exp(-alpha_N3*ln_eigen0_1)
! The powers Cp1, Cp2, ... of C: each has the eigenvalues exp(a ln
! eigenvalue)
        ln_eigen_1 = log(C_33)
        eigen_Cp1_1 = exp(alpha_N3*ln_eigen_1)
        eigen_Cp2_1 = exp(alpha_N1*ln_eigen_1)
        eigen_Cp3_1 = exp(alpha_N2*ln_eigen_1)
! History of N3: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N3 = w0_N3 + state(N3_NEWEST)*e_N3
        born_H1_N3 = J0*born_N3
        H1_N3_33 = e_N3*(1 + state(3)) + eigen_C0p1_1*born_H1_N3
        born_H2_N3 = J0_2_alpha_beta_p_1*born_N3
        H2_N3 = born_H2_N3 + e_N3*(1 + state(7))
! Cauchy stress: sigma = B S B^T + mean I. For a function of the
! eigenvalues, S = 2/J dW/dC in the axes N of C, and B = F N. mean = 1/J
! dW/dL, with L = ln J
        c_H1_N3 = 0.5_8*(mu_N3*(1/alpha_N3))
        two_over_J = 2*J_m1
        Sfactor_H1_N3 = c_H1_N3*two_over_J
        S_33 = H1_N3_33*Sfactor_H1_N3
        inverse_eigen_1 = 1/C_33
        first_Cp1_11 = inverse_eigen_1*(alpha_N3*eigen_Cp1_1)
        dW_N1_dtrCp2 = 1/alpha_N1*(0.5_8*mu_N1)
        Sfactor_trCp2 = dW_N1_dtrCp2*two_over_J
        first_Cp2_11 = alpha_N1*eigen_Cp2_1*inverse_eigen_1
        dW_N2_dtrCp3 = 1/alpha_N2*(0.5_8*mu_N2)
        Sfactor_trCp3 = two_over_J*dW_N2_dtrCp3
        first_Cp3_11 = inverse_eigen_1*(alpha_N2*eigen_Cp3_1)
        S_11 = S_33*first_Cp1_11 + (Sfactor_trCp2*first_Cp2_11 +        &
     &    Sfactor_trCp3*first_Cp3_11)
        BS_31 = f1(3,3)*S_11
        BSB_33 = f1(3,3)*BS_31
        minus_dW_N1_dlnJ = mu_N1*J_m2_alpha_beta_v2
        minus_dW_N2_dlnJ = mu_N2*J_m2_alpha_beta_v3
        minus_mean = J_m1*(H2_N3*(mu_N3*J_m2_alpha_beta) +              &
     &    (minus_dW_N1_dlnJ + minus_dW_N2_dlnJ))
        sigma33(1) = BSB_33 - minus_mean
! Tangent, from the curvature of the powers of C: R, by Daleckii and
! Krein's formula in the axes N. It is pushed forward to Q R Q^T. Q is
! the 6 by 6 matrix that takes T to B T B^T, and Q_12 is its column 12
        binomial_Cp1_2 = alpha_N3*(0.5_8*(alpha_N3 - 1))
        over_square_Cp1_1 = inverse_eigen_1*(eigen_Cp1_1*               &
     &    inverse_eigen_1)
        second_Cp1_111 = binomial_Cp1_2*over_square_Cp1_1
        binomial_slope_Cp2_1 = alpha_N1 - 1
        first_slope_Cp2_11 = inverse_eigen_1*(first_Cp2_11*             &
     &    binomial_slope_Cp2_1)
        binomial_slope_Cp3_1 = alpha_N2 - 1
        first_slope_Cp3_11 = inverse_eigen_1*(first_Cp3_11*             &
     &    binomial_slope_Cp3_1)
        R_11_11 = 4*(S_33*second_Cp1_111) + (2*(Sfactor_trCp2*          &
     &    first_slope_Cp2_11) + 2*(Sfactor_trCp3*first_slope_Cp3_11))
        QR_11_33 = C_33*R_11_11
        QRQ_33_33 = C_33*QR_11_33
! Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I +
! I s) of s = B S B^T
        Dshape_33_33 = QRQ_33_33 + 2*BSB_33
! Tangent, with the change of volume: D = Dshape + q I + I q, with q = B
! dS/dL B^T + I/(2 J) d2W/dL2
        minus_dJ_m2_alpha_beta_dlnJ = exponent_2_alpha_beta_N3*         &
     &    J_m2_alpha_beta
        minus_dJ_m2_alpha_beta_dlnJ_v2 = exponent_2_alpha_beta_N1*      &
     &    J_m2_alpha_beta_v2
        d2W_N1_dlnJ_dlnJ = mu_N1*minus_dJ_m2_alpha_beta_dlnJ_v2
        minus_dJ_m2_alpha_beta_dlnJ_v3 = exponent_2_alpha_beta_N2*      &
     &    J_m2_alpha_beta_v3
        d2W_N2_dlnJ_dlnJ = mu_N2*minus_dJ_m2_alpha_beta_dlnJ_v3
        half_bulk = (H2_N3*(mu_N3*minus_dJ_m2_alpha_beta_dlnJ) +        &
     &    (d2W_N1_dlnJ_dlnJ + d2W_N2_dlnJ_dlnJ))*(0.5_8*J_m1)
        D_11_33 = half_bulk + half_bulk
        sigma33(2) = half_bulk + (Dshape_33_33 + half_bulk)
! A sum is finite only if each of its terms is
        if (.not. (abs(0.5_8*(D_11_33 + D_11_33) + (sigma33(1) +        &
     &    sigma33(2))) < NEAR_OVERFLOW)) then
          status = STATUS_NOT_FINITE
          return
        end if
        sigma33(3) = 0.5_8*(D_11_33 + D_11_33)
      end subroutine umatgen1_thickness
! umatgen checksum e83d6be2: a rebuild saves this file if edited
