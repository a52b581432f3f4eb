!DEC$ FIXEDFORMLINESIZE:72
! The line above keeps Intel Fortran to 72 columns under -extend-source.
! If a compiler objects to the & in column 73, build with --form fixed.
!
! ANSYS user material, written by umatgen 0.3.0. To change it, change
! the material and build again. The values of the constants are in the
! input card.
!
! Contents, by line
!     94  usermat: The entry point
!    123  umatgen_substep: One substep of one point
!    212  umatgen_in_plane: The stretch within the plane, for plane ...
!    233  umatgen_stop: End the job with a message
!    283  umatgen_warn: Warn of a substep that is too long
!    311  umatgen_sampled: Whether an element may warn in this increment
!    331  umatgen_plane_stress: One increment of a point in plane stress
!    389  umatgen_thickness: Search for the thickness
!    437  umatgen_stretch: The stretch U of the polar decomposition ...
!    599  umatgen1_point: One step of one point
!    696    The constants
!    733    Functions of the volume ratios
!    770    Weights of N3
!    812    History of N3
!    894    Contractions
!   1005    Cauchy stress
!   1095    Rounding
!   1115    Accuracy
!   1167    Tangent, from the second derivatives
!   1247    Tangent at a fixed L
!   1264    Tangent, with the change of volume
!   1309    Results
!   1357  umatgen1_thickness: Stress 33 in a plane step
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
!     umatgen1_thickness: 654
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
     &    STATUS_PROCEDURE = 16, STATE_COUNT = 85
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
        integer, parameter :: KEY1 = 5336001
        material_number = 0
        if (nProp == 9 .and. nStatev >= 91) then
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
! umatgen checksum 9f0d609b: a rebuild saves this file if edited
