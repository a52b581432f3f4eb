!DEC$ FIXEDFORMLINESIZE:72
! The line above keeps Intel Fortran to 72 columns under -extend-source.
! If a compiler objects to the & in column 73, build with --form fixed.
!
! LS-DYNA user material 41, for the argument lists of R13, written by
! umatgen 0.3.0. To change it, change the material and build again. The
! values of the constants are in the input card.
!
! Contents, by line
!    110  umat41: The entry point for the stress of one point
!    130  umatgen_scalar: The work of umat41
!    149  utan41: The entry point for the tangent of one point
!    168  umatgen_scalar_tangent: The work of utan41
!    181  umat41v: The entry point for the stresses of many points
!    210  umatgen_vector: The work of umat41v
!    270  utan41v: The entry point for the tangents of many points
!    298  umatgen_vector_tangent: The work of utan41v
!    322  umatgen_card: Read the card
!    341  umatgen_advance: One increment of one point, whose history ...
!    422  umatgen_together: One increment of m points at once
!    485  umatgen_tangent: The spatial tangent, from the history as ...
!    511  umatgen_may_warn: Whether an element may warn
!    530  umatgen_sampled: Whether an element may warn in this increment
!    547  umatgen_spatial: Take the Jaumann terms off a tangent, ...
!    567  umatgen_round: Round a state to single precision
!    588  umatgen_stop: End the job with a message
!    648  umatgen1_point: One step of one point
!    747    The constants
!    784    Functions of the volume ratios
!    821    Weights of N3
!    863    History of N3
!    945    Contractions
!   1056    Cauchy stress
!   1146    Rounding
!   1167    Accuracy
!   1225    Tangent, from the second derivatives
!   1306    Tangent at a fixed L
!   1323    Tangent, with the change of volume
!   1369    Results
!   1420  umatgen1_block: One step of a block of points
!   2091  umatgen_exp: exp of a block, to within two units in the ...
!   2122  umatgen_log: log of a block, likewise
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
!     umatgen1_block: 1132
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
!    19  STATUS_RELEASE: the arguments are not those of a supported
!    element in the chosen release
!    20  STATUS_PRECISION: at this stretch, rounding would spoil the
!    stress by more than a thousandth
!
! History variables: 98. After the state come the stored energy (86) and
! the dissipation so far (87), per original volume; the temperature (88)
! and F - I (89-97) at the last increment; and a mark (98): 0 at the
! start, then 777, or minus the status after a failure. The solver puts
! F after them.
!
! Arguments have the default kinds, which a double-precision build
! promotes. All arithmetic is in double precision.
! Entry points have no local array and all other routines are recursive,
! so threads share no data under any compiler.

! The entry point for the stress of one point.
      subroutine umat41(cm, eps, sig, epsp, hsv, dt1, capa, etype, tt,  &
     &  temper, failel, crv, nnpcrv, cma, qmat, elsiz, idele, reject)
        implicit none
        character(5) :: etype
        logical :: failel
        integer :: nnpcrv(*)
        integer(8) :: idele
        logical :: reject
        real :: cm(*), eps(*), sig(*), epsp, hsv(*), dt1, capa, tt,     &
     &    temper, crv(*), cma(*), qmat(*), elsiz
! The caller fixes the arguments. This line does nothing but tell the
! compiler which are not needed.
        if (any([kind(eps), kind(epsp), kind(capa), kind(failel),       &
     &    kind(crv), kind(nnpcrv), kind(cma), kind(qmat), kind(elsiz)] <&
     &    0)) continue
        call umatgen_scalar(cm, sig, hsv, dt1, etype, tt, temper, idele,&
     &    reject)
      end subroutine umat41

! The work of umat41.
      recursive subroutine umatgen_scalar(cm, sig, hsv, dt1, etype, tt, &
     &  temper, idele, reject)
        implicit none
        integer(4), parameter :: STATUS_ELEMENT = 10
        character(5) :: etype
        integer(8) :: idele
        logical :: reject
        real :: cm(*), sig(*), hsv(*), dt1, tt, temper
        real(8) :: props(8)
        integer(4) :: material_number
        logical :: rejected
        call umatgen_card(etype, STATUS_ELEMENT, cm, material_number,   &
     &    props)
        call umatgen_advance(props, hsv, 1, dt1, tt, temper, idele, sig,&
     &    rejected)
        if (rejected) reject = .true.
      end subroutine umatgen_scalar

! The entry point for the tangent of one point.
      subroutine utan41(cm, eps, sig, epsp, hsv, dt1, unsym, capa,      &
     &  etype, tt, temper, es, crv, nnpcrv, failel, cma, qmat)
        implicit none
        logical :: unsym
        character(5) :: etype
        integer :: nnpcrv(*)
        logical :: failel
        real :: cm(*), eps(*), sig(*), epsp, hsv(*), dt1, capa, tt,     &
     &    temper, es(6,6), crv(*), cma(*), qmat(*)
! The caller fixes the arguments. This line does nothing but tell the
! compiler which are not needed.
        if (any([kind(eps), kind(sig), kind(epsp), kind(dt1),           &
     &    kind(unsym), kind(capa), kind(tt), kind(temper), kind(crv),   &
     &    kind(nnpcrv), kind(failel), kind(cma), kind(qmat)] < 0))      &
     &    continue
        call umatgen_scalar_tangent(cm, hsv, etype, es)
      end subroutine utan41

! The work of utan41.
      recursive subroutine umatgen_scalar_tangent(cm, hsv, etype, es)
        implicit none
        integer(4), parameter :: STATUS_RELEASE = 19
        character(5) :: etype
        real :: cm(*), hsv(*), es(6,6)
        real(8) :: props(8)
        integer(4) :: material_number
        call umatgen_card(etype, STATUS_RELEASE, cm, material_number,   &
     &    props)
        call umatgen_tangent(props, hsv, 1, es)
      end subroutine umatgen_scalar_tangent

! The entry point for the stresses of many points.
      subroutine umat41v(cm, d1, d2, d3, d4, d5, d6, sig1, sig2, sig3,  &
     &  sig4, sig5, sig6, epsps, hsvs, lft, llt, dt1siz, capa, etype,   &
     &  tt, temps, failels, nlqa, crv, nnpcrv, cma, qmat, elsizv,       &
     &  idelev, reject)
        implicit none
        integer :: lft
        integer :: llt
        character(5) :: etype
        logical :: failels(*)
        integer :: nlqa
        integer :: nnpcrv(*)
        integer(8) :: idelev(*)
        logical :: reject
        real :: cm(*), d1(*), d2(*), d3(*), d4(*), d5(*), d6(*),        &
     &    sig1(*), sig2(*), sig3(*), sig4(*), sig5(*), sig6(*),         &
     &    epsps(*), hsvs(nlqa,*), dt1siz(*), capa, tt, temps(*), crv(*),&
     &    cma(*), qmat(*), elsizv(*)
! The caller fixes the arguments. This line does nothing but tell the
! compiler which are not needed.
        if (any([kind(d1), kind(d2), kind(d3), kind(d4), kind(d5),      &
     &    kind(d6), kind(epsps), kind(capa), kind(failels), kind(crv),  &
     &    kind(nnpcrv), kind(cma), kind(qmat), kind(elsizv)] < 0))      &
     &    continue
        call umatgen_vector(cm, sig1, sig2, sig3, sig4, sig5, sig6,     &
     &    hsvs, lft, llt, dt1siz, etype, tt, temps, nlqa, idelev,       &
     &    reject)
      end subroutine umat41v

! The work of umat41v.
      recursive subroutine umatgen_vector(cm, sig1, sig2, sig3, sig4,   &
     &  sig5, sig6, hsvs, lft, llt, dt1siz, etype, tt, temps, nlqa,     &
     &  idelev, reject)
        implicit none
        integer(4), parameter :: STATUS_ELEMENT = 10, LANES = 32,       &
     &    MOST_IMPLICIT_INCREMENTS = 1000
        integer :: lft
        integer :: llt
        character(5) :: etype
        integer :: nlqa
        integer(8) :: idelev(*)
        logical :: reject
        real :: cm(*), sig1(*), sig2(*), sig3(*), sig4(*), sig5(*),     &
     &    sig6(*), hsvs(nlqa,*), dt1siz(*), tt, temps(*)
        real(8) :: props(8)
        integer(4) :: material_number
        real(8) :: stress(LANES,6)
        real :: sig(6)
        integer :: first, last, i
        logical :: done, rejected
        logical, external :: umatgen_may_warn
        call umatgen_card(etype, STATUS_ELEMENT, cm, material_number,   &
     &    props)
        do first = lft, llt, LANES
          last = min(first + LANES - 1, llt)
          done = .true.
          if (tt < MOST_IMPLICIT_INCREMENTS*dt1siz(first)) then
            do i = first, last
              if (umatgen_may_warn(idelev(i), tt, dt1siz(i))) done =    &
     &          .false.
            end do
          end if
          if (done) call umatgen_together(props, last - first + 1,      &
     &      hsvs(first,1), nlqa, dt1siz(first), tt, temps(first),       &
     &      stress, done)
          if (done) then
            sig1(first:last) = real(stress(1:last-first+1,1))
            sig2(first:last) = real(stress(1:last-first+1,2))
            sig3(first:last) = real(stress(1:last-first+1,3))
            sig4(first:last) = real(stress(1:last-first+1,4))
            sig5(first:last) = real(stress(1:last-first+1,6))
            sig6(first:last) = real(stress(1:last-first+1,5))
            cycle
          end if
          do i = first, last
            sig = [sig1(i), sig2(i), sig3(i), sig4(i), sig5(i), sig6(i)]
            call umatgen_advance(props, hsvs(i,1), nlqa, dt1siz(i), tt, &
     &        temps(i), idelev(i), sig, rejected)
            if (rejected) reject = .true.
            sig1(i) = sig(1)
            sig2(i) = sig(2)
            sig3(i) = sig(3)
            sig4(i) = sig(4)
            sig5(i) = sig(5)
            sig6(i) = sig(6)
          end do
        end do
      end subroutine umatgen_vector

! The entry point for the tangents of many points.
      subroutine utan41v(cm, d1, d2, d3, d4, d5, d6, sig1, sig2, sig3,  &
     &  sig4, sig5, sig6, epsps, hsvs, unsym, lft, llt, dt1siz, capa,   &
     &  etype, tt, temps, dsave, nlqa, crv, nnpcrv, failels, cma, qmat)
        implicit none
        logical :: unsym
        integer :: lft
        integer :: llt
        character(5) :: etype
        integer :: nlqa
        integer :: nnpcrv(*)
        logical :: failels(*)
        real :: cm(*), d1(*), d2(*), d3(*), d4(*), d5(*), d6(*),        &
     &    sig1(*), sig2(*), sig3(*), sig4(*), sig5(*), sig6(*),         &
     &    epsps(*), hsvs(nlqa,*), dt1siz(*), capa, tt, temps(*),        &
     &    dsave(nlqa,6,6), crv(*), cma(*), qmat(*)
! The caller fixes the arguments. This line does nothing but tell the
! compiler which are not needed.
        if (any([kind(d1), kind(d2), kind(d3), kind(d4), kind(d5),      &
     &    kind(d6), kind(sig1), kind(sig2), kind(sig3), kind(sig4),     &
     &    kind(sig5), kind(sig6), kind(epsps), kind(unsym),             &
     &    kind(dt1siz), kind(capa), kind(tt), kind(temps), kind(crv),   &
     &    kind(nnpcrv), kind(failels), kind(cma), kind(qmat)] < 0))     &
     &    continue
        call umatgen_vector_tangent(cm, hsvs, lft, llt, etype, dsave,   &
     &    nlqa)
      end subroutine utan41v

! The work of utan41v.
      recursive subroutine umatgen_vector_tangent(cm, hsvs, lft, llt,   &
     &  etype, dsave, nlqa)
        implicit none
        integer(4), parameter :: STATUS_RELEASE = 19
        integer :: lft
        integer :: llt
        character(5) :: etype
        integer :: nlqa
        real :: cm(*), hsvs(nlqa,*), dsave(nlqa,6,6)
        real(8) :: props(8)
        integer(4) :: material_number
        real :: es(6,6)
        integer :: i
        call umatgen_card(etype, STATUS_RELEASE, cm, material_number,   &
     &    props)
        do i = lft, llt
          call umatgen_tangent(props, hsvs(i,1), nlqa, es)
          dsave(i,:,:) = es
        end do
      end subroutine umatgen_vector_tangent

! Read the card. Stop with the status `refusal` unless the element is a
! solid of some kind. Find the material by the key on its card, and
! gather its constants and then its fields.
      recursive subroutine umatgen_card(etype, refusal, cm,             &
     &  material_number, props)
        implicit none
        integer(4), parameter :: STATUS_CARD = 8, KEY1 = 5336001
        character(5) :: etype
        real :: cm(*)
        integer(4) :: refusal, material_number
        real(8) :: props(8)
        if (.not. (etype == 'solid' .or. etype == 'sldax' .or. etype == &
     &    'sld2d' .or. etype == 'sldco' .or. etype == 'tshel' .or. etype&
     &    == 'shl_t' .or. etype == 'sph')) call umatgen_stop(refusal)
        material_number = 0
        if (abs(cm(11) - real(KEY1)) < 0.5) material_number = 1
        if (material_number == 0) call umatgen_stop(STATUS_CARD)
        props(1:8) = cm(1:8)
      end subroutine umatgen_card

! One increment of one point, whose history variables lie `stride`
! apart.
      recursive subroutine umatgen_advance(props, hsv, stride, dt1, tt, &
     &  temper, element, sig, rejected)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_NO_GRADIENT = 15,               &
     &    STATE_COUNT = 85, NHV = 98, AT_ENERGY = 86,                   &
     &    AT_DISSIPATION = 87, AT_TEMPERATURE = 88, AT_OLD_F = 89,      &
     &    AT_MARK = 98, STARTED = 777, SINGLE = 4
        integer :: stride
        integer(8) :: element
        real(8) :: props(*)
        real :: hsv(stride,*), dt1, tt, temper, sig(6)
        logical :: rejected
        real(8) :: state(STATE_COUNT), f0(9), f1(9), stress(6),         &
     &    tangent(6,6), dt, energy, dissipation, dt_ratio
        integer(4) :: status, want_tangent
        real(8), parameter :: LEAST_VOLUME = 0.02_8
        logical :: may_warn
        logical, external :: umatgen_may_warn
        state = hsv(1,1:STATE_COUNT)
        f0 = hsv(1,AT_OLD_F:AT_OLD_F+8)
        f0(1:9:4) = f0(1:9:4) + 1
        f1 = hsv(1,NHV+1:NHV+9)
        dt = dt1
        if (.not. abs(hsv(1,AT_MARK) - STARTED) <= 0) then
! An implicit run throws a rejected increment away, mark and all. If the
! mark is still here, the run is explicit.
          do status = STATUS_VOLUME, STATUS_NOT_FINITE
            if (abs(hsv(1,AT_MARK) + real(status)) <= 0) call           &
     &        umatgen_stop(status)
          end do
! With the wrong NHV, F lies on top of the history or beyond the place
! where it is looked for.
          if (.not. all(abs(hsv(1,1:NHV)) <= 0)) call                   &
     &      umatgen_stop(STATUS_NO_GRADIENT)
          if (.not. abs(f1(1)*(f1(5)*f1(9) - f1(8)*f1(6)) + f1(4)*      &
     &      (f1(8)*f1(3) - f1(2)*f1(9)) + f1(7)*(f1(2)*f1(6) - f1(5)*   &
     &      f1(3))) > LEAST_VOLUME) call                                &
     &      umatgen_stop(STATUS_NO_GRADIENT)
        end if
        want_tangent = 0
        dt_ratio = huge(dt_ratio)
! dt_ratio is the factor by which this increment could have been longer.
! It comes with the tangent.
        may_warn = umatgen_may_warn(element, tt, dt1)
        if (may_warn) want_tangent = 1
        call umatgen1_point(real(epsilon(1.0), 8), props, f0, f1, dt,   &
     &    state, want_tangent, stress, tangent, energy, dissipation,    &
     &    dt_ratio, status)
        rejected = status /= 0
        if (status > STATUS_NOT_FINITE) call umatgen_stop(status)
        if (rejected) then
          hsv(1,AT_MARK) = -real(status)
          return
        end if
        if (dt_ratio < 1 .and. may_warn) then
          write(6,'(a,i0,2a)')                                          &
     &      ' *** Warning in umat41: umatgen, element ', element, ': ', &
     &      'the increment is far too long for this material,' //       &
     &      ' so the result may be well off. Take shorter ' //          &
     &      'increments, or give the material an accuracy ' //          &
     &      'such as 0.01, with which the routine shortens ' //         &
     &      'them. Only a sample of the elements says so'
          flush(6)
        end if
        sig = real([stress(1), stress(2), stress(3), stress(4),         &
     &    stress(6), stress(5)])
        f1(1:9:4) = f1(1:9:4) - 1
        if (kind(dt1) == SINGLE) call umatgen_round(state, STATE_COUNT, &
     &    real(tt, 8), dt)
        hsv(1,1:STATE_COUNT) = real(state)
        hsv(1,AT_ENERGY) = real(energy)
        hsv(1,AT_DISSIPATION) = real(hsv(1,AT_DISSIPATION) +            &
     &    dissipation)
        hsv(1,AT_TEMPERATURE) = temper
        hsv(1,AT_OLD_F:AT_OLD_F+8) = real(f1)
        hsv(1,AT_MARK) = STARTED
      end subroutine umatgen_advance

! One increment of m points at once. If they are not all in the usual
! case, nothing is changed and `done` is false.
      recursive subroutine umatgen_together(props, m, hsv, stride, dt1, &
     &  tt, temps, stress, done)
        implicit none
        integer(4), parameter :: LANES = 32, STATE_COUNT = 85, NHV = 98,&
     &    AT_ENERGY = 86, AT_DISSIPATION = 87, AT_TEMPERATURE = 88,     &
     &    AT_OLD_F = 89, AT_MARK = 98, STARTED = 777, SINGLE = 4
        integer :: m, stride
        real(8) :: props(*), stress(LANES,6)
        real :: hsv(stride,*), dt1(m), tt, temps(m)
        logical :: done
        real(8) :: state(LANES,STATE_COUNT), f0(LANES,9), f1(LANES,9),  &
     &    energy(LANES), dissipation(LANES), dt
        integer(4) :: status
        integer :: p
        done = count(abs(hsv(1:m,AT_MARK) - STARTED) + abs(dt1 - dt1(1))&
     &    <= 0) == m
        if (.not. done) return
        dt = dt1(1)
! A compiler copies a whole block faster when it is told the length.
        if (m == LANES) then
          state(1:LANES,:) = hsv(1:LANES,1:STATE_COUNT)
          f0(1:LANES,:) = hsv(1:LANES,AT_OLD_F:AT_OLD_F+8)
          f0(1:LANES,1:9:4) = f0(1:LANES,1:9:4) + 1
          f1(1:LANES,:) = hsv(1:LANES,NHV+1:NHV+9)
        else
          state(1:m,:) = hsv(1:m,1:STATE_COUNT)
          f0(1:m,:) = hsv(1:m,AT_OLD_F:AT_OLD_F+8)
          f0(1:m,1:9:4) = f0(1:m,1:9:4) + 1
          f1(1:m,:) = hsv(1:m,NHV+1:NHV+9)
        end if
! Copies of the first point fill the block.
        do p = m + 1, LANES
          state(p,:) = state(1,:)
          f0(p,:) = f0(1,:)
          f1(p,:) = f1(1,:)
        end do
        call umatgen1_block(real(epsilon(1.0), 8), props, f0, f1, dt,   &
     &    state, stress, energy, dissipation, status)
        done = status == 0
        if (.not. done) return
        f1(:,1:9:4) = f1(:,1:9:4) - 1
        if (kind(dt1) == SINGLE) call umatgen_round(state, LANES*       &
     &    STATE_COUNT, real(tt, 8), dt)
        if (m == LANES) then
          hsv(1:LANES,1:STATE_COUNT) = real(state(1:LANES,:))
          hsv(1:LANES,AT_ENERGY) = real(energy(1:LANES))
          hsv(1:LANES,AT_DISSIPATION) = real(hsv(1:LANES,AT_DISSIPATION)&
     &      + dissipation(1:LANES))
          hsv(1:LANES,AT_TEMPERATURE) = temps(1:LANES)
          hsv(1:LANES,AT_OLD_F:AT_OLD_F+8) = real(f1(1:LANES,:))
        else
          hsv(1:m,1:STATE_COUNT) = real(state(1:m,:))
          hsv(1:m,AT_ENERGY) = real(energy(1:m))
          hsv(1:m,AT_DISSIPATION) = real(hsv(1:m,AT_DISSIPATION) +      &
     &      dissipation(1:m))
          hsv(1:m,AT_TEMPERATURE) = temps(1:m)
          hsv(1:m,AT_OLD_F:AT_OLD_F+8) = real(f1(1:m,:))
        end if
      end subroutine umatgen_together

! The spatial tangent, from the history as umat left it. The chains born
! at the end of that increment had no stress whatever F was, so they are
! left out.
      recursive subroutine umatgen_tangent(props, hsv, stride, es)
        implicit none
        integer(4), parameter :: STATE_COUNT = 85, N3_NEWEST = 84,      &
     &    AT_OLD_F = 89
        integer :: stride
        real(8) :: props(*)
        real :: hsv(stride,*), es(6,6)
        integer, parameter :: order(6) = [1, 2, 3, 4, 6, 5]
        real(8) :: state(STATE_COUNT), f(9), stress(6), tangent(6,6),   &
     &    energy, dissipation, dt_ratio
        integer(4) :: status
        state = hsv(1,1:STATE_COUNT)
        state(N3_NEWEST) = 0
        f = hsv(1,AT_OLD_F:AT_OLD_F+8)
        f(1:9:4) = f(1:9:4) + 1
        call umatgen1_point(real(epsilon(1.0), 8), props, f, f, 0.0_8,  &
     &    state, 1_4, stress, tangent, energy, dissipation, dt_ratio,   &
     &    status)
        if (status /= 0) call umatgen_stop(status)
        call umatgen_spatial(stress, tangent)
        es = real(tangent(order,order))
      end subroutine umatgen_tangent

! Whether an element may warn. The increment's number is not passed, so
! that of equal increments stands in. A run of more than 1000 is taken
! to be explicit.
      recursive function umatgen_may_warn(element, tt, dt1)             &
     &  result(may_warn)
        implicit none
        integer(4), parameter :: MOST_IMPLICIT_INCREMENTS = 1000
        integer(8), intent(in) :: element
        real, intent(in) :: tt, dt1
        logical :: may_warn
        logical, external :: umatgen_sampled
        may_warn = dt1 > 0 .and. tt < MOST_IMPLICIT_INCREMENTS*dt1 .and.&
     &    element > 0
        if (may_warn) may_warn = umatgen_sampled(real(element, 8),      &
     &    real(anint(tt/dt1), 8))
      end function umatgen_may_warn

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

! Round a state to single precision. Rounding to the nearest value would
! drop a small change at every increment, and so stop the relaxation.
! Rounding up or down in proportion to the distance keeps the change on
! average. The golden ratio spreads the threshold evenly over successive
! increments.
      recursive subroutine umatgen_round(state, n, time, dt)
        implicit none
        real(8), parameter :: GOLDEN_RATIO = 0.6180339887498949_8
        integer(4), intent(in) :: n
        real(8), intent(inout) :: state(n)
        real(8), intent(in) :: time, dt
! Those that a double has more than a single.
        integer(4), parameter :: SPARE_BITS = 29
        integer(8) :: threshold
        integer(4) :: k
        if (.not. dt > 0) return
        threshold = int(modulo(GOLDEN_RATIO*time/dt, 1.0_8)*2.0_8**     &
     &    SPARE_BITS, 8)
        do k = 1, n
          state(k) = transfer(iand(transfer(state(k), threshold) +      &
     &      threshold, -2_8**SPARE_BITS), dt)
        end do
      end subroutine umatgen_round

! End the job with a message. The routines that do so differ between
! releases, so this one needs none of them.
      recursive subroutine umatgen_stop(status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_CONSTANTS = 4, STATUS_TIME = 6, &
     &    STATUS_CARD = 8, STATUS_ELEMENT = 10, STATUS_NO_GRADIENT = 15,&
     &    STATUS_RELEASE = 19, STATUS_PRECISION = 20
        integer(4) :: status
        character(215) :: reason
        reason = ' '
        if (status == STATUS_VOLUME) reason =                           &
     &    'det F is not positive. Take smaller increments, ' //         &
     &    'or improve the mesh'
        if (status == STATUS_NOT_FINITE) reason =                       &
     &    'the result is not finite. The strain may be ' //             &
     &    'beyond the range of the energy'
        if (status == STATUS_CONSTANTS) reason =                        &
     &    'a constant is out of bounds. The head of the ' //            &
     &    'source file lists the bounds'
        if (status == STATUS_TIME) reason =                             &
     &    'the time increment is negative. Time must not ' //           &
     &    'run backwards'
        if (status == STATUS_CARD) reason =                             &
     &    'the constants or the state variables do not fit ' //         &
     &    'this routine. Use the card that came with it'
        if (status == STATUS_ELEMENT) reason =                          &
     &    'this element is not supported. Use solids, ' //              &
     &    'plane-strain or axisymmetric solids, thick ' //              &
     &    'shells or SPH'
        if (status == STATUS_NO_GRADIENT) reason =                      &
     &    'the routine gets no deformation gradient. The ' //           &
     &    'card needs IHYPER = 1, IORTHO = 0 and NHV = 98, ' //         &
     &    'and the history must start at zero'
        if (status == STATUS_RELEASE) reason =                          &
     &    'the arguments are not those of a supported ' //              &
     &    'element in the chosen release. See --release'
        if (status == STATUS_PRECISION) reason =                        &
     &    'at this stretch, rounding would spoil the stress' //         &
     &    ' by more than a thousandth. Run in double ' //               &
     &    'precision, or give the transient networks a ' //             &
     &    'lower exponent or degree'
        write(6,'(a,i0,2a)') ' *** Error in umat41: umatgen status ',   &
     &    status, ': ', trim(reason)
        flush(6)
        stop 1
      end subroutine umatgen_stop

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

! One step of a block of points. If the status is not 0, a point failed
! and no result is valid.
!   rounding: relative precision in which the host keeps the state
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   state: the state variables
!   stress: Cauchy stress
!   energy: stored energy per original volume
!   dissipation: the step's dissipation per original volume
      recursive subroutine umatgen1_block(rounding, props, f0, f1, dt,  &
     &  state, stress, energy, dissipation, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_CONSTANTS = 4, STATUS_TIME = 6, &
     &    STATUS_PRECISION = 20, LANES = 32, N3_NEWEST = 84,            &
     &    N3_ENERGY = 85
        real(8), parameter :: THIRD = 0.3333333333333333_8,             &
     &    SIXTH = 0.16666666666666666_8, NEAR_ZERO = 1e-100_8,          &
     &    NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: rounding, props(8), f0(LANES,3,3),       &
     &    f1(LANES,3,3), dt
        real(8), intent(inout) :: state(LANES,85), stress(LANES,6),     &
     &    energy(LANES), dissipation(LANES)
        integer(4), intent(out) :: status
        integer(4) :: p
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
! The share of the stress that rounding may spoil
        real(8), parameter :: ROUNDING_LIMIT = 0.001_8
        real(8) :: K_N1, C10_N2, C10_N3, rate_N3, cof_11, cof_12, cof_13
        real(8) :: J(LANES), cof0_11(LANES), cof0_12(LANES)
        real(8) :: cof0_13(LANES), J0(LANES), lnJ(LANES), lnJ0(LANES)
        real(8) :: v1(LANES), v2(LANES), J0_m1_3(LANES), J_m1_3(LANES)
        real(8) :: x_N3, v3, v4, v5, late_N3, m_N3, v6, e_N3, v7
        real(8) :: m_N3_v2, early_N3, w0_N3, C20_N2, C30_N2, C30_N3, v8
        real(8) :: C20_N3, c_H1_N3, c_H2_N3, v9, dissipated_fraction_N3
        real(8) :: w1_N3, J_m1, J0_m1, v10, J0_m5_3, J0_m3, J_m2_3
        real(8) :: J_m4_3(LANES), J_m2(LANES), cof0_21, cof0_22, cof0_23
        real(8) :: cof0_31, cof0_32, cof0_33, adjC0_11, adjC0_22
        real(8) :: adjC0_33, adjC0_12, adjC0_13, adjC0_23, C_11(LANES)
        real(8) :: C_22(LANES), C_33(LANES), C_12, C_13, C_23, trC
        real(8) :: twice_C_12, twice_C_13, twice_C_23, born_N3
        real(8) :: born_H1_N3, H1_N3_11, H1_N3_22, H1_N3_33, H1_N3_12
        real(8) :: H1_N3_13, H1_N3_23, born_H2_N3, v11
        real(8) :: H2_N3_11_11(LANES), v12, H2_N3_11_22, v13
        real(8) :: H2_N3_11_33, v14, H2_N3_11_12, v15, H2_N3_11_13, v16
        real(8) :: H2_N3_11_23, v17, H2_N3_22_22(LANES), v18
        real(8) :: H2_N3_22_33, v19, H2_N3_22_12, v20, H2_N3_22_13, v21
        real(8) :: H2_N3_22_23, v22, H2_N3_33_33(LANES), v23
        real(8) :: H2_N3_33_12, v24, H2_N3_33_13, v25, H2_N3_33_23, v26
        real(8) :: H2_N3_12_12, v27, H2_N3_12_13, v28, H2_N3_12_23, v29
        real(8) :: H2_N3_13_13, v30, H2_N3_13_23, v31, H2_N3_23_23
        real(8) :: born_H3_N3, born_H3_N3_11, H3_N3_11_11_11(LANES)
        real(8) :: H3_N3_11_11_22, H3_N3_11_11_33, H3_N3_11_11_12
        real(8) :: H3_N3_11_11_13, H3_N3_11_11_23, H3_N3_11_22_22
        real(8) :: H3_N3_11_22_33, H3_N3_11_22_12, H3_N3_11_22_13
        real(8) :: H3_N3_11_22_23, H3_N3_11_33_33, H3_N3_11_33_12
        real(8) :: H3_N3_11_33_13, H3_N3_11_33_23, H3_N3_11_12_12
        real(8) :: H3_N3_11_12_13, H3_N3_11_12_23, H3_N3_11_13_13
        real(8) :: H3_N3_11_13_23, H3_N3_11_23_23, born_H3_N3_22
        real(8) :: H3_N3_22_22_22(LANES), H3_N3_22_22_33, H3_N3_22_22_12
        real(8) :: H3_N3_22_22_13, H3_N3_22_22_23, H3_N3_22_33_33
        real(8) :: H3_N3_22_33_12, H3_N3_22_33_13, H3_N3_22_33_23
        real(8) :: H3_N3_22_12_12, H3_N3_22_12_13, H3_N3_22_12_23
        real(8) :: H3_N3_22_13_13, H3_N3_22_13_23, H3_N3_22_23_23
        real(8) :: born_H3_N3_33, H3_N3_33_33_33(LANES), H3_N3_33_33_12
        real(8) :: H3_N3_33_33_13, H3_N3_33_33_23, H3_N3_33_12_12
        real(8) :: H3_N3_33_12_13, H3_N3_33_12_23, H3_N3_33_13_13
        real(8) :: H3_N3_33_13_23, H3_N3_33_23_23, born_H3_N3_12
        real(8) :: H3_N3_12_12_12, H3_N3_12_12_13, H3_N3_12_12_23
        real(8) :: H3_N3_12_13_13, H3_N3_12_13_23, H3_N3_12_23_23
        real(8) :: born_H3_N3_13, H3_N3_13_13_13, H3_N3_13_13_23
        real(8) :: H3_N3_13_23_23, born_H3_N3_23, H3_N3_23_23_23
        real(8) :: J_less_1, W_N1, I1bar, I1bar_less_3, v32, W_N2, W
        real(8) :: H1C_N3, H2C_N3_11, H2C_N3_22, H2C_N3_33, H2C_N3_12
        real(8) :: H2C_N3_13, H2C_N3_23, H2CC_N3, H3C_N3_11_11
        real(8) :: H3C_N3_11_22, H3C_N3_11_33, H3C_N3_11_12
        real(8) :: H3C_N3_11_13, H3C_N3_11_23, H3C_N3_22_22
        real(8) :: H3C_N3_22_33, H3C_N3_22_12, H3C_N3_22_13
        real(8) :: H3C_N3_22_23, H3C_N3_33_33, H3C_N3_33_12
        real(8) :: H3C_N3_33_13, H3C_N3_33_23, H3C_N3_12_12
        real(8) :: H3C_N3_12_13, H3C_N3_12_23, H3C_N3_13_13
        real(8) :: H3C_N3_13_23, H3C_N3_23_23, H3CC_N3_11, H3CC_N3_22
        real(8) :: H3CC_N3_33, H3CC_N3_12, H3CC_N3_13, H3CC_N3_23
        real(8) :: H3CCC_N3, v33, dW_N2_dtrC, two_over_J, Sfactor_trC
        real(8) :: Sfactor_H1_N3, Sfactor_H2_N3, Sfactor_H3_N3, S_11
        real(8) :: S_22, S_33, S_12, S_13, S_23, BS_11, BS_12, BS_13
        real(8) :: BS_21, BS_22, BS_23, BS_31, BS_32, BS_33, BSB_11
        real(8) :: BSB_22, BSB_33, BSB_12(LANES), BSB_13(LANES)
        real(8) :: BSB_23(LANES), dW_N1_dlnJ, mean, sigma_11(LANES)
        real(8) :: sigma_22(LANES), sigma_33(LANES), energy_N3
        real(8) :: total_energy, total_dissipation, v34(LANES)
        real(8) :: size_H2_N3, size_H3_N3, v35, stress_and_modulus, v36
        real(8) :: v37, v38, largest_H2_N3, v39, largest_H3_N3
        real(8) :: v40(LANES)
        status = 0
        K_N1 = props(1)
        if (.not. (K_N1 > 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        C10_N2 = props(2)
        if (.not. (C10_N2 >= 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        C10_N3 = props(5)
        if (.not. (C10_N3 >= 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        rate_N3 = props(8)
        if (.not. (rate_N3 >= 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        if (.not. (dt >= 0)) then
          status = STATUS_TIME
          return
        end if
        do p = 1, LANES
! The deformation at the end of the step: J = det F > 0
          cof_11 = f1(p,2,2)*f1(p,3,3) - f1(p,2,3)*f1(p,3,2)
          cof_12 = f1(p,2,3)*f1(p,3,1) - f1(p,2,1)*f1(p,3,3)
          cof_13 = f1(p,2,1)*f1(p,3,2) - f1(p,2,2)*f1(p,3,1)
          J(p) = f1(p,1,3)*cof_13 + (f1(p,1,1)*cof_11 + f1(p,1,2)*      &
     &      cof_12)
        end do
        do p = 1, LANES
          if (.not. (J(p) > 0)) status = STATUS_VOLUME
        end do
        if (status /= 0) return
        do p = 1, LANES
! The deformation at the start of the step: J0 = det F0 > 0
          cof0_11(p) = f0(p,2,2)*f0(p,3,3) - f0(p,2,3)*f0(p,3,2)
          cof0_12(p) = f0(p,2,3)*f0(p,3,1) - f0(p,2,1)*f0(p,3,3)
          cof0_13(p) = f0(p,2,1)*f0(p,3,2) - f0(p,2,2)*f0(p,3,1)
          J0(p) = f0(p,1,3)*cof0_13(p) + (f0(p,1,1)*cof0_11(p) + f0(p,1,&
     &      2)*cof0_12(p))
        end do
        do p = 1, LANES
          if (.not. (J0(p) > 0)) status = STATUS_VOLUME
        end do
        if (status /= 0) return
        call umatgen_log(J, lnJ)
        call umatgen_log(J0, lnJ0)
        do p = 1, LANES
          v1(p) = -THIRD*lnJ0(p)
          v2(p) = -THIRD*lnJ(p)
        end do
        call umatgen_exp(v1, J0_m1_3)
        call umatgen_exp(v2, J_m1_3)
        x_N3 = rate_N3*dt
        if (x_N3 < SMALL_X) then
          v3 = x_N3*x_N3
          v4 = v3*v3
          v5 = 0.5_8 - SIXTH*x_N3 + (1.0_8/24 - 1.0_8/120*x_N3)*v3 +    &
     &      (1.0_8/720 - 1.0_8/5040*x_N3 + (1.0_8/40320 - 1.0_8/362880* &
     &      x_N3)*v3)*v4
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
        C20_N2 = props(3)
        C30_N2 = props(4)
        C30_N3 = props(7)
        v8 = 27*C30_N3
        C20_N3 = props(6)
        c_H1_N3 = C10_N3 + (v8 - 6*C20_N3)
        c_H2_N3 = C20_N3 - 9*C30_N3
        v9 = 9*C20_N3 - 3*C10_N3 - v8
        dissipated_fraction_N3 = x_N3*(early_N3 + late_N3)*(1/(1 +      &
     &    e_N3))
        w1_N3 = x_N3*late_N3
        do p = 1, LANES
! Functions of the volume ratios. A name gives the power: m is minus, so
! J_m2_3 would be J^(-2/3)
          J_m1 = 1/J(p)
          J0_m1 = 1/J0(p)
          v10 = J0_m1_3(p)*J0_m1_3(p)
          J0_m5_3 = J0_m1_3(p)*(v10*v10)
          J0_m3 = J0_m1*(J0_m1*J0_m1)
          J_m2_3 = J_m1_3(p)*J_m1_3(p)
          J_m4_3(p) = J_m2_3*J_m2_3
          J_m2(p) = J_m1*J_m1
! The adjugate of C0 = F0^T F0, which is its inverse times J^2, from the
! cofactors
          cof0_21 = f0(p,1,3)*f0(p,3,2) - f0(p,1,2)*f0(p,3,3)
          cof0_22 = f0(p,1,1)*f0(p,3,3) - f0(p,1,3)*f0(p,3,1)
          cof0_23 = f0(p,1,2)*f0(p,3,1) - f0(p,1,1)*f0(p,3,2)
          cof0_31 = f0(p,1,2)*f0(p,2,3) - f0(p,1,3)*f0(p,2,2)
          cof0_32 = f0(p,1,3)*f0(p,2,1) - f0(p,1,1)*f0(p,2,3)
          cof0_33 = f0(p,1,1)*f0(p,2,2) - f0(p,1,2)*f0(p,2,1)
          adjC0_11 = cof0_31*cof0_31 + (cof0_11(p)*cof0_11(p) + cof0_21*&
     &      cof0_21)
          adjC0_22 = cof0_32*cof0_32 + (cof0_12(p)*cof0_12(p) + cof0_22*&
     &      cof0_22)
          adjC0_33 = cof0_33*cof0_33 + (cof0_13(p)*cof0_13(p) + cof0_23*&
     &      cof0_23)
          adjC0_12 = cof0_31*cof0_32 + (cof0_11(p)*cof0_12(p) + cof0_21*&
     &      cof0_22)
          adjC0_13 = cof0_31*cof0_33 + (cof0_11(p)*cof0_13(p) + cof0_21*&
     &      cof0_23)
          adjC0_23 = cof0_32*cof0_33 + (cof0_12(p)*cof0_13(p) + cof0_22*&
     &      cof0_23)
! C = F^T F
          C_11(p) = f1(p,3,1)*f1(p,3,1) + (f1(p,1,1)*f1(p,1,1) + f1(p,2,&
     &      1)*f1(p,2,1))
          C_22(p) = f1(p,3,2)*f1(p,3,2) + (f1(p,1,2)*f1(p,1,2) + f1(p,2,&
     &      2)*f1(p,2,2))
          C_33(p) = f1(p,3,3)*f1(p,3,3) + (f1(p,1,3)*f1(p,1,3) + f1(p,2,&
     &      3)*f1(p,2,3))
          C_12 = f1(p,3,1)*f1(p,3,2) + (f1(p,1,1)*f1(p,1,2) + f1(p,2,1)*&
     &      f1(p,2,2))
          C_13 = f1(p,3,1)*f1(p,3,3) + (f1(p,1,1)*f1(p,1,3) + f1(p,2,1)*&
     &      f1(p,2,3))
          C_23 = f1(p,3,2)*f1(p,3,3) + (f1(p,1,2)*f1(p,1,3) + f1(p,2,2)*&
     &      f1(p,2,3))
          trC = C_33(p) + (C_11(p) + C_22(p))
          twice_C_12 = 2*C_12
          twice_C_13 = 2*C_13
          twice_C_23 = 2*C_23
! History of N3: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
          born_N3 = w0_N3 + state(p,N3_NEWEST)*e_N3
          born_H1_N3 = J0_m1_3(p)*born_N3
          H1_N3_11 = e_N3*(1 + state(p,1)) + adjC0_11*born_H1_N3
          H1_N3_22 = e_N3*(1 + state(p,2)) + adjC0_22*born_H1_N3
          H1_N3_33 = e_N3*(1 + state(p,3)) + adjC0_33*born_H1_N3
          H1_N3_12 = e_N3*state(p,4) + adjC0_12*born_H1_N3
          H1_N3_13 = e_N3*state(p,5) + adjC0_13*born_H1_N3
          H1_N3_23 = e_N3*state(p,6) + adjC0_23*born_H1_N3
          born_H2_N3 = J0_m5_3*born_N3
          v11 = adjC0_11*adjC0_11
          H2_N3_11_11(p) = e_N3*(1 + state(p,7)) + v11*born_H2_N3
          v12 = adjC0_11*adjC0_22
          H2_N3_11_22 = e_N3*(1 + state(p,8)) + v12*born_H2_N3
          v13 = adjC0_11*adjC0_33
          H2_N3_11_33 = e_N3*(1 + state(p,9)) + v13*born_H2_N3
          v14 = adjC0_11*adjC0_12
          H2_N3_11_12 = e_N3*state(p,10) + v14*born_H2_N3
          v15 = adjC0_11*adjC0_13
          H2_N3_11_13 = e_N3*state(p,11) + v15*born_H2_N3
          v16 = adjC0_11*adjC0_23
          H2_N3_11_23 = e_N3*state(p,12) + v16*born_H2_N3
          v17 = adjC0_22*adjC0_22
          H2_N3_22_22(p) = e_N3*(1 + state(p,13)) + v17*born_H2_N3
          v18 = adjC0_22*adjC0_33
          H2_N3_22_33 = e_N3*(1 + state(p,14)) + v18*born_H2_N3
          v19 = adjC0_22*adjC0_12
          H2_N3_22_12 = e_N3*state(p,15) + v19*born_H2_N3
          v20 = adjC0_22*adjC0_13
          H2_N3_22_13 = e_N3*state(p,16) + v20*born_H2_N3
          v21 = adjC0_22*adjC0_23
          H2_N3_22_23 = e_N3*state(p,17) + v21*born_H2_N3
          v22 = adjC0_33*adjC0_33
          H2_N3_33_33(p) = e_N3*(1 + state(p,18)) + v22*born_H2_N3
          v23 = adjC0_33*adjC0_12
          H2_N3_33_12 = e_N3*state(p,19) + v23*born_H2_N3
          v24 = adjC0_33*adjC0_13
          H2_N3_33_13 = e_N3*state(p,20) + v24*born_H2_N3
          v25 = adjC0_33*adjC0_23
          H2_N3_33_23 = e_N3*state(p,21) + v25*born_H2_N3
          v26 = adjC0_12*adjC0_12
          H2_N3_12_12 = e_N3*state(p,22) + v26*born_H2_N3
          v27 = adjC0_12*adjC0_13
          H2_N3_12_13 = e_N3*state(p,23) + v27*born_H2_N3
          v28 = adjC0_12*adjC0_23
          H2_N3_12_23 = e_N3*state(p,24) + v28*born_H2_N3
          v29 = adjC0_13*adjC0_13
          H2_N3_13_13 = e_N3*state(p,25) + v29*born_H2_N3
          v30 = adjC0_13*adjC0_23
          H2_N3_13_23 = e_N3*state(p,26) + v30*born_H2_N3
          v31 = adjC0_23*adjC0_23
          H2_N3_23_23 = e_N3*state(p,27) + v31*born_H2_N3
          born_H3_N3 = J0_m3*born_N3
          born_H3_N3_11 = adjC0_11*born_H3_N3
          H3_N3_11_11_11(p) = e_N3*(1 + state(p,28)) + v11*born_H3_N3_11
          H3_N3_11_11_22 = e_N3*(1 + state(p,29)) + v12*born_H3_N3_11
          H3_N3_11_11_33 = e_N3*(1 + state(p,30)) + v13*born_H3_N3_11
          H3_N3_11_11_12 = e_N3*state(p,31) + v14*born_H3_N3_11
          H3_N3_11_11_13 = e_N3*state(p,32) + v15*born_H3_N3_11
          H3_N3_11_11_23 = e_N3*state(p,33) + v16*born_H3_N3_11
          H3_N3_11_22_22 = e_N3*(1 + state(p,34)) + v17*born_H3_N3_11
          H3_N3_11_22_33 = e_N3*(1 + state(p,35)) + v18*born_H3_N3_11
          H3_N3_11_22_12 = e_N3*state(p,36) + v19*born_H3_N3_11
          H3_N3_11_22_13 = e_N3*state(p,37) + v20*born_H3_N3_11
          H3_N3_11_22_23 = e_N3*state(p,38) + v21*born_H3_N3_11
          H3_N3_11_33_33 = e_N3*(1 + state(p,39)) + v22*born_H3_N3_11
          H3_N3_11_33_12 = e_N3*state(p,40) + v23*born_H3_N3_11
          H3_N3_11_33_13 = e_N3*state(p,41) + v24*born_H3_N3_11
          H3_N3_11_33_23 = e_N3*state(p,42) + v25*born_H3_N3_11
          H3_N3_11_12_12 = e_N3*state(p,43) + v26*born_H3_N3_11
          H3_N3_11_12_13 = e_N3*state(p,44) + v27*born_H3_N3_11
          H3_N3_11_12_23 = e_N3*state(p,45) + v28*born_H3_N3_11
          H3_N3_11_13_13 = e_N3*state(p,46) + v29*born_H3_N3_11
          H3_N3_11_13_23 = e_N3*state(p,47) + v30*born_H3_N3_11
          H3_N3_11_23_23 = e_N3*state(p,48) + v31*born_H3_N3_11
          born_H3_N3_22 = adjC0_22*born_H3_N3
          H3_N3_22_22_22(p) = e_N3*(1 + state(p,49)) + v17*born_H3_N3_22
          H3_N3_22_22_33 = e_N3*(1 + state(p,50)) + v18*born_H3_N3_22
          H3_N3_22_22_12 = e_N3*state(p,51) + v19*born_H3_N3_22
          H3_N3_22_22_13 = e_N3*state(p,52) + v20*born_H3_N3_22
          H3_N3_22_22_23 = e_N3*state(p,53) + v21*born_H3_N3_22
          H3_N3_22_33_33 = e_N3*(1 + state(p,54)) + v22*born_H3_N3_22
          H3_N3_22_33_12 = e_N3*state(p,55) + v23*born_H3_N3_22
          H3_N3_22_33_13 = e_N3*state(p,56) + v24*born_H3_N3_22
          H3_N3_22_33_23 = e_N3*state(p,57) + v25*born_H3_N3_22
          H3_N3_22_12_12 = e_N3*state(p,58) + v26*born_H3_N3_22
          H3_N3_22_12_13 = e_N3*state(p,59) + v27*born_H3_N3_22
          H3_N3_22_12_23 = e_N3*state(p,60) + v28*born_H3_N3_22
          H3_N3_22_13_13 = e_N3*state(p,61) + v29*born_H3_N3_22
          H3_N3_22_13_23 = e_N3*state(p,62) + v30*born_H3_N3_22
          H3_N3_22_23_23 = e_N3*state(p,63) + v31*born_H3_N3_22
          born_H3_N3_33 = adjC0_33*born_H3_N3
          H3_N3_33_33_33(p) = e_N3*(1 + state(p,64)) + v22*born_H3_N3_33
          H3_N3_33_33_12 = e_N3*state(p,65) + v23*born_H3_N3_33
          H3_N3_33_33_13 = e_N3*state(p,66) + v24*born_H3_N3_33
          H3_N3_33_33_23 = e_N3*state(p,67) + v25*born_H3_N3_33
          H3_N3_33_12_12 = e_N3*state(p,68) + v26*born_H3_N3_33
          H3_N3_33_12_13 = e_N3*state(p,69) + v27*born_H3_N3_33
          H3_N3_33_12_23 = e_N3*state(p,70) + v28*born_H3_N3_33
          H3_N3_33_13_13 = e_N3*state(p,71) + v29*born_H3_N3_33
          H3_N3_33_13_23 = e_N3*state(p,72) + v30*born_H3_N3_33
          H3_N3_33_23_23 = e_N3*state(p,73) + v31*born_H3_N3_33
          born_H3_N3_12 = adjC0_12*born_H3_N3
          H3_N3_12_12_12 = e_N3*state(p,74) + v26*born_H3_N3_12
          H3_N3_12_12_13 = e_N3*state(p,75) + v27*born_H3_N3_12
          H3_N3_12_12_23 = e_N3*state(p,76) + v28*born_H3_N3_12
          H3_N3_12_13_13 = e_N3*state(p,77) + v29*born_H3_N3_12
          H3_N3_12_13_23 = e_N3*state(p,78) + v30*born_H3_N3_12
          H3_N3_12_23_23 = e_N3*state(p,79) + v31*born_H3_N3_12
          born_H3_N3_13 = adjC0_13*born_H3_N3
          H3_N3_13_13_13 = e_N3*state(p,80) + v29*born_H3_N3_13
          H3_N3_13_13_23 = e_N3*state(p,81) + v30*born_H3_N3_13
          H3_N3_13_23_23 = e_N3*state(p,82) + v31*born_H3_N3_13
          born_H3_N3_23 = adjC0_23*born_H3_N3
          H3_N3_23_23_23 = e_N3*state(p,83) + v31*born_H3_N3_23
! Permanent networks: the invariants, the energy W, and its derivatives
! by the traces of the powers of C
          J_less_1 = J(p) - 1
          W_N1 = 0.5_8*(K_N1*(J_less_1*J_less_1))
          I1bar = J_m2_3*trC
          I1bar_less_3 = I1bar - 3
          v32 = I1bar_less_3*I1bar_less_3
          W_N2 = C10_N2*I1bar_less_3 + (C20_N2*v32 + C30_N2*            &
     &      (I1bar_less_3*v32))
          W = W_N1 + W_N2
! Contractions: the energy of a term is its coefficient c, times a
! function of J, times H contracted with a power of C on each pair of
! indices. HC is H : C, HCC is HC : C, and so on; those with one or two
! pairs left give the first and second derivatives
          H1C_N3 = H1_N3_13*twice_C_13 + H1_N3_23*twice_C_23 +          &
     &      (H1_N3_11*C_11(p) + H1_N3_22*C_22(p) + (H1_N3_33*C_33(p) +  &
     &      H1_N3_12*twice_C_12))
          H2C_N3_11 = H2_N3_11_13*twice_C_13 + H2_N3_11_23*twice_C_23 + &
     &      (H2_N3_11_11(p)*C_11(p) + H2_N3_11_22*C_22(p) +             &
     &      (H2_N3_11_33*C_33(p) + H2_N3_11_12*twice_C_12))
          H2C_N3_22 = H2_N3_22_13*twice_C_13 + H2_N3_22_23*twice_C_23 + &
     &      (H2_N3_11_22*C_11(p) + H2_N3_22_22(p)*C_22(p) +             &
     &      (H2_N3_22_33*C_33(p) + H2_N3_22_12*twice_C_12))
          H2C_N3_33 = H2_N3_33_13*twice_C_13 + H2_N3_33_23*twice_C_23 + &
     &      (H2_N3_11_33*C_11(p) + H2_N3_22_33*C_22(p) +                &
     &      (H2_N3_33_33(p)*C_33(p) + H2_N3_33_12*twice_C_12))
          H2C_N3_12 = H2_N3_12_13*twice_C_13 + H2_N3_12_23*twice_C_23 + &
     &      (H2_N3_11_12*C_11(p) + H2_N3_22_12*C_22(p) + (H2_N3_33_12*  &
     &      C_33(p) + H2_N3_12_12*twice_C_12))
          H2C_N3_13 = H2_N3_13_13*twice_C_13 + H2_N3_13_23*twice_C_23 + &
     &      (H2_N3_11_13*C_11(p) + H2_N3_22_13*C_22(p) + (H2_N3_33_13*  &
     &      C_33(p) + H2_N3_12_13*twice_C_12))
          H2C_N3_23 = H2_N3_13_23*twice_C_13 + H2_N3_23_23*twice_C_23 + &
     &      (H2_N3_11_23*C_11(p) + H2_N3_22_23*C_22(p) + (H2_N3_33_23*  &
     &      C_33(p) + H2_N3_12_23*twice_C_12))
          H2CC_N3 = twice_C_13*H2C_N3_13 + twice_C_23*H2C_N3_23 +       &
     &      (C_11(p)*H2C_N3_11 + C_22(p)*H2C_N3_22 + (C_33(p)*H2C_N3_33 &
     &      + twice_C_12*H2C_N3_12))
          H3C_N3_11_11 = H3_N3_11_11_13*twice_C_13 + H3_N3_11_11_23*    &
     &      twice_C_23 + (H3_N3_11_11_11(p)*C_11(p) + H3_N3_11_11_22*   &
     &      C_22(p) + (H3_N3_11_11_33*C_33(p) + H3_N3_11_11_12*         &
     &      twice_C_12))
          H3C_N3_11_22 = H3_N3_11_22_13*twice_C_13 + H3_N3_11_22_23*    &
     &      twice_C_23 + (H3_N3_11_11_22*C_11(p) + H3_N3_11_22_22*      &
     &      C_22(p) + (H3_N3_11_22_33*C_33(p) + H3_N3_11_22_12*         &
     &      twice_C_12))
          H3C_N3_11_33 = H3_N3_11_33_13*twice_C_13 + H3_N3_11_33_23*    &
     &      twice_C_23 + (H3_N3_11_11_33*C_11(p) + H3_N3_11_22_33*      &
     &      C_22(p) + (H3_N3_11_33_33*C_33(p) + H3_N3_11_33_12*         &
     &      twice_C_12))
          H3C_N3_11_12 = H3_N3_11_12_13*twice_C_13 + H3_N3_11_12_23*    &
     &      twice_C_23 + (H3_N3_11_11_12*C_11(p) + H3_N3_11_22_12*      &
     &      C_22(p) + (H3_N3_11_33_12*C_33(p) + H3_N3_11_12_12*         &
     &      twice_C_12))
          H3C_N3_11_13 = H3_N3_11_13_13*twice_C_13 + H3_N3_11_13_23*    &
     &      twice_C_23 + (H3_N3_11_11_13*C_11(p) + H3_N3_11_22_13*      &
     &      C_22(p) + (H3_N3_11_33_13*C_33(p) + H3_N3_11_12_13*         &
     &      twice_C_12))
          H3C_N3_11_23 = H3_N3_11_13_23*twice_C_13 + H3_N3_11_23_23*    &
     &      twice_C_23 + (H3_N3_11_11_23*C_11(p) + H3_N3_11_22_23*      &
     &      C_22(p) + (H3_N3_11_33_23*C_33(p) + H3_N3_11_12_23*         &
     &      twice_C_12))
          H3C_N3_22_22 = H3_N3_22_22_13*twice_C_13 + H3_N3_22_22_23*    &
     &      twice_C_23 + (H3_N3_11_22_22*C_11(p) + H3_N3_22_22_22(p)*   &
     &      C_22(p) + (H3_N3_22_22_33*C_33(p) + H3_N3_22_22_12*         &
     &      twice_C_12))
          H3C_N3_22_33 = H3_N3_22_33_13*twice_C_13 + H3_N3_22_33_23*    &
     &      twice_C_23 + (H3_N3_11_22_33*C_11(p) + H3_N3_22_22_33*      &
     &      C_22(p) + (H3_N3_22_33_33*C_33(p) + H3_N3_22_33_12*         &
     &      twice_C_12))
          H3C_N3_22_12 = H3_N3_22_12_13*twice_C_13 + H3_N3_22_12_23*    &
     &      twice_C_23 + (H3_N3_11_22_12*C_11(p) + H3_N3_22_22_12*      &
     &      C_22(p) + (H3_N3_22_33_12*C_33(p) + H3_N3_22_12_12*         &
     &      twice_C_12))
          H3C_N3_22_13 = H3_N3_22_13_13*twice_C_13 + H3_N3_22_13_23*    &
     &      twice_C_23 + (H3_N3_11_22_13*C_11(p) + H3_N3_22_22_13*      &
     &      C_22(p) + (H3_N3_22_33_13*C_33(p) + H3_N3_22_12_13*         &
     &      twice_C_12))
          H3C_N3_22_23 = H3_N3_22_13_23*twice_C_13 + H3_N3_22_23_23*    &
     &      twice_C_23 + (H3_N3_11_22_23*C_11(p) + H3_N3_22_22_23*      &
     &      C_22(p) + (H3_N3_22_33_23*C_33(p) + H3_N3_22_12_23*         &
     &      twice_C_12))
          H3C_N3_33_33 = H3_N3_33_33_13*twice_C_13 + H3_N3_33_33_23*    &
     &      twice_C_23 + (H3_N3_11_33_33*C_11(p) + H3_N3_22_33_33*      &
     &      C_22(p) + (H3_N3_33_33_33(p)*C_33(p) + H3_N3_33_33_12*      &
     &      twice_C_12))
          H3C_N3_33_12 = H3_N3_33_12_13*twice_C_13 + H3_N3_33_12_23*    &
     &      twice_C_23 + (H3_N3_11_33_12*C_11(p) + H3_N3_22_33_12*      &
     &      C_22(p) + (H3_N3_33_33_12*C_33(p) + H3_N3_33_12_12*         &
     &      twice_C_12))
          H3C_N3_33_13 = H3_N3_33_13_13*twice_C_13 + H3_N3_33_13_23*    &
     &      twice_C_23 + (H3_N3_11_33_13*C_11(p) + H3_N3_22_33_13*      &
     &      C_22(p) + (H3_N3_33_33_13*C_33(p) + H3_N3_33_12_13*         &
     &      twice_C_12))
          H3C_N3_33_23 = H3_N3_33_13_23*twice_C_13 + H3_N3_33_23_23*    &
     &      twice_C_23 + (H3_N3_11_33_23*C_11(p) + H3_N3_22_33_23*      &
     &      C_22(p) + (H3_N3_33_33_23*C_33(p) + H3_N3_33_12_23*         &
     &      twice_C_12))
          H3C_N3_12_12 = H3_N3_12_12_13*twice_C_13 + H3_N3_12_12_23*    &
     &      twice_C_23 + (H3_N3_11_12_12*C_11(p) + H3_N3_22_12_12*      &
     &      C_22(p) + (H3_N3_33_12_12*C_33(p) + H3_N3_12_12_12*         &
     &      twice_C_12))
          H3C_N3_12_13 = H3_N3_12_13_13*twice_C_13 + H3_N3_12_13_23*    &
     &      twice_C_23 + (H3_N3_11_12_13*C_11(p) + H3_N3_22_12_13*      &
     &      C_22(p) + (H3_N3_33_12_13*C_33(p) + H3_N3_12_12_13*         &
     &      twice_C_12))
          H3C_N3_12_23 = H3_N3_12_13_23*twice_C_13 + H3_N3_12_23_23*    &
     &      twice_C_23 + (H3_N3_11_12_23*C_11(p) + H3_N3_22_12_23*      &
     &      C_22(p) + (H3_N3_33_12_23*C_33(p) + H3_N3_12_12_23*         &
     &      twice_C_12))
          H3C_N3_13_13 = H3_N3_13_13_13*twice_C_13 + H3_N3_13_13_23*    &
     &      twice_C_23 + (H3_N3_11_13_13*C_11(p) + H3_N3_22_13_13*      &
     &      C_22(p) + (H3_N3_33_13_13*C_33(p) + H3_N3_12_13_13*         &
     &      twice_C_12))
          H3C_N3_13_23 = H3_N3_13_13_23*twice_C_13 + H3_N3_13_23_23*    &
     &      twice_C_23 + (H3_N3_11_13_23*C_11(p) + H3_N3_22_13_23*      &
     &      C_22(p) + (H3_N3_33_13_23*C_33(p) + H3_N3_12_13_23*         &
     &      twice_C_12))
          H3C_N3_23_23 = H3_N3_13_23_23*twice_C_13 + H3_N3_23_23_23*    &
     &      twice_C_23 + (H3_N3_11_23_23*C_11(p) + H3_N3_22_23_23*      &
     &      C_22(p) + (H3_N3_33_23_23*C_33(p) + H3_N3_12_23_23*         &
     &      twice_C_12))
          H3CC_N3_11 = twice_C_13*H3C_N3_11_13 + twice_C_23*H3C_N3_11_23&
     &      + (C_11(p)*H3C_N3_11_11 + C_22(p)*H3C_N3_11_22 + (C_33(p)*  &
     &      H3C_N3_11_33 + twice_C_12*H3C_N3_11_12))
          H3CC_N3_22 = twice_C_13*H3C_N3_22_13 + twice_C_23*H3C_N3_22_23&
     &      + (C_11(p)*H3C_N3_11_22 + C_22(p)*H3C_N3_22_22 + (C_33(p)*  &
     &      H3C_N3_22_33 + twice_C_12*H3C_N3_22_12))
          H3CC_N3_33 = twice_C_13*H3C_N3_33_13 + twice_C_23*H3C_N3_33_23&
     &      + (C_11(p)*H3C_N3_11_33 + C_22(p)*H3C_N3_22_33 + (C_33(p)*  &
     &      H3C_N3_33_33 + twice_C_12*H3C_N3_33_12))
          H3CC_N3_12 = twice_C_13*H3C_N3_12_13 + twice_C_23*H3C_N3_12_23&
     &      + (C_11(p)*H3C_N3_11_12 + C_22(p)*H3C_N3_22_12 + (C_33(p)*  &
     &      H3C_N3_33_12 + twice_C_12*H3C_N3_12_12))
          H3CC_N3_13 = twice_C_13*H3C_N3_13_13 + twice_C_23*H3C_N3_13_23&
     &      + (C_11(p)*H3C_N3_11_13 + C_22(p)*H3C_N3_22_13 + (C_33(p)*  &
     &      H3C_N3_33_13 + twice_C_12*H3C_N3_12_13))
          H3CC_N3_23 = twice_C_13*H3C_N3_13_23 + twice_C_23*H3C_N3_23_23&
     &      + (C_11(p)*H3C_N3_11_23 + C_22(p)*H3C_N3_22_23 + (C_33(p)*  &
     &      H3C_N3_33_23 + twice_C_12*H3C_N3_12_23))
          H3CCC_N3 = twice_C_13*H3CC_N3_13 + twice_C_23*H3CC_N3_23 +    &
     &      (C_11(p)*H3CC_N3_11 + C_22(p)*H3CC_N3_22 + (C_33(p)*        &
     &      H3CC_N3_33 + twice_C_12*H3CC_N3_12))
! Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J
! dW/dC and B = F. mean = 1/J dW/dL, with L = ln J. An isochoric term
! gives -tr(B S B^T)/3
          v33 = J_m2_3*(2*I1bar_less_3)
          dW_N2_dtrC = C30_N2*(J_m2_3*v32 + I1bar_less_3*v33) + C20_N2* &
     &      v33 + C10_N2*J_m2_3
          two_over_J = 2*J_m1
          Sfactor_trC = dW_N2_dtrC*two_over_J
          Sfactor_H1_N3 = two_over_J*(c_H1_N3*J_m2_3)
          Sfactor_H2_N3 = two_over_J*(2*(c_H2_N3*J_m4_3(p)))
          Sfactor_H3_N3 = two_over_J*(3*(C30_N3*J_m2(p)))
          S_11 = Sfactor_trC + H1_N3_11*Sfactor_H1_N3 + (H2C_N3_11*     &
     &      Sfactor_H2_N3 + H3CC_N3_11*Sfactor_H3_N3)
          S_22 = Sfactor_trC + H1_N3_22*Sfactor_H1_N3 + (H2C_N3_22*     &
     &      Sfactor_H2_N3 + H3CC_N3_22*Sfactor_H3_N3)
          S_33 = Sfactor_trC + H1_N3_33*Sfactor_H1_N3 + (H2C_N3_33*     &
     &      Sfactor_H2_N3 + H3CC_N3_33*Sfactor_H3_N3)
          S_12 = H3CC_N3_12*Sfactor_H3_N3 + (H1_N3_12*Sfactor_H1_N3 +   &
     &      H2C_N3_12*Sfactor_H2_N3)
          S_13 = H3CC_N3_13*Sfactor_H3_N3 + (H1_N3_13*Sfactor_H1_N3 +   &
     &      H2C_N3_13*Sfactor_H2_N3)
          S_23 = H3CC_N3_23*Sfactor_H3_N3 + (H1_N3_23*Sfactor_H1_N3 +   &
     &      H2C_N3_23*Sfactor_H2_N3)
          BS_11 = f1(p,1,3)*S_13 + (f1(p,1,1)*S_11 + f1(p,1,2)*S_12)
          BS_12 = f1(p,1,3)*S_23 + (f1(p,1,1)*S_12 + f1(p,1,2)*S_22)
          BS_13 = f1(p,1,3)*S_33 + (f1(p,1,1)*S_13 + f1(p,1,2)*S_23)
          BS_21 = f1(p,2,3)*S_13 + (f1(p,2,1)*S_11 + f1(p,2,2)*S_12)
          BS_22 = f1(p,2,3)*S_23 + (f1(p,2,1)*S_12 + f1(p,2,2)*S_22)
          BS_23 = f1(p,2,3)*S_33 + (f1(p,2,1)*S_13 + f1(p,2,2)*S_23)
          BS_31 = f1(p,3,3)*S_13 + (f1(p,3,1)*S_11 + f1(p,3,2)*S_12)
          BS_32 = f1(p,3,3)*S_23 + (f1(p,3,1)*S_12 + f1(p,3,2)*S_22)
          BS_33 = f1(p,3,3)*S_33 + (f1(p,3,1)*S_13 + f1(p,3,2)*S_23)
          BSB_11 = f1(p,1,3)*BS_13 + (f1(p,1,1)*BS_11 + f1(p,1,2)*BS_12)
          BSB_22 = f1(p,2,3)*BS_23 + (f1(p,2,1)*BS_21 + f1(p,2,2)*BS_22)
          BSB_33 = f1(p,3,3)*BS_33 + (f1(p,3,1)*BS_31 + f1(p,3,2)*BS_32)
          BSB_12(p) = f1(p,2,3)*BS_13 + (f1(p,2,1)*BS_11 + f1(p,2,2)*   &
     &      BS_12)
          BSB_13(p) = f1(p,3,3)*BS_13 + (f1(p,3,1)*BS_11 + f1(p,3,2)*   &
     &      BS_12)
          BSB_23(p) = f1(p,3,3)*BS_23 + (f1(p,3,1)*BS_21 + f1(p,3,2)*   &
     &      BS_22)
          dW_N1_dlnJ = 0.5_8*(K_N1*(J(p)*(2*J_less_1)))
          mean = J_m1*dW_N1_dlnJ - THIRD*(BSB_33 + (BSB_11 + BSB_22))
          sigma_11(p) = BSB_11 + mean
          sigma_22(p) = BSB_22 + mean
          sigma_33(p) = BSB_33 + mean
! Energy and dissipation: a branch loses the fraction tanh(x/2) of the
! sum of its energies at both ends
          energy_N3 = J_m2_3*(c_H1_N3*H1C_N3) + J_m4_3(p)*(c_H2_N3*     &
     &      H2CC_N3) + (J_m2(p)*(C30_N3*H3CCC_N3) + (H3_N3_11_22_33 + 2*&
     &      H3_N3_12_13_23 - (H3_N3_11_23_23 + H3_N3_22_13_13) -        &
     &      H3_N3_33_12_12)*v9)
          total_energy = W + energy_N3
          total_dissipation = dissipated_fraction_N3*(energy_N3 +       &
     &      state(p,N3_ENERGY))
          state(p,1) = H1_N3_11 - 1
          state(p,2) = H1_N3_22 - 1
          state(p,3) = H1_N3_33 - 1
          state(p,4) = H1_N3_12
          state(p,5) = H1_N3_13
          state(p,6) = H1_N3_23
          state(p,7) = H2_N3_11_11(p) - 1
          state(p,8) = H2_N3_11_22 - 1
          state(p,9) = H2_N3_11_33 - 1
          state(p,10) = H2_N3_11_12
          state(p,11) = H2_N3_11_13
          state(p,12) = H2_N3_11_23
          state(p,13) = H2_N3_22_22(p) - 1
          state(p,14) = H2_N3_22_33 - 1
          state(p,15) = H2_N3_22_12
          state(p,16) = H2_N3_22_13
          state(p,17) = H2_N3_22_23
          state(p,18) = H2_N3_33_33(p) - 1
          state(p,19) = H2_N3_33_12
          state(p,20) = H2_N3_33_13
          state(p,21) = H2_N3_33_23
          state(p,22) = H2_N3_12_12
          state(p,23) = H2_N3_12_13
          state(p,24) = H2_N3_12_23
          state(p,25) = H2_N3_13_13
          state(p,26) = H2_N3_13_23
          state(p,27) = H2_N3_23_23
          state(p,28) = H3_N3_11_11_11(p) - 1
          state(p,29) = H3_N3_11_11_22 - 1
          state(p,30) = H3_N3_11_11_33 - 1
          state(p,31) = H3_N3_11_11_12
          state(p,32) = H3_N3_11_11_13
          state(p,33) = H3_N3_11_11_23
          state(p,34) = H3_N3_11_22_22 - 1
          state(p,35) = H3_N3_11_22_33 - 1
          state(p,36) = H3_N3_11_22_12
          state(p,37) = H3_N3_11_22_13
          state(p,38) = H3_N3_11_22_23
          state(p,39) = H3_N3_11_33_33 - 1
          state(p,40) = H3_N3_11_33_12
          state(p,41) = H3_N3_11_33_13
          state(p,42) = H3_N3_11_33_23
          state(p,43) = H3_N3_11_12_12
          state(p,44) = H3_N3_11_12_13
          state(p,45) = H3_N3_11_12_23
          state(p,46) = H3_N3_11_13_13
          state(p,47) = H3_N3_11_13_23
          state(p,48) = H3_N3_11_23_23
          state(p,49) = H3_N3_22_22_22(p) - 1
          state(p,50) = H3_N3_22_22_33 - 1
          state(p,51) = H3_N3_22_22_12
          state(p,52) = H3_N3_22_22_13
          state(p,53) = H3_N3_22_22_23
          state(p,54) = H3_N3_22_33_33 - 1
          state(p,55) = H3_N3_22_33_12
          state(p,56) = H3_N3_22_33_13
          state(p,57) = H3_N3_22_33_23
          state(p,58) = H3_N3_22_12_12
          state(p,59) = H3_N3_22_12_13
          state(p,60) = H3_N3_22_12_23
          state(p,61) = H3_N3_22_13_13
          state(p,62) = H3_N3_22_13_23
          state(p,63) = H3_N3_22_23_23
          state(p,64) = H3_N3_33_33_33(p) - 1
          state(p,65) = H3_N3_33_33_12
          state(p,66) = H3_N3_33_33_13
          state(p,67) = H3_N3_33_33_23
          state(p,68) = H3_N3_33_12_12
          state(p,69) = H3_N3_33_12_13
          state(p,70) = H3_N3_33_12_23
          state(p,71) = H3_N3_33_13_13
          state(p,72) = H3_N3_33_13_23
          state(p,73) = H3_N3_33_23_23
          state(p,74) = H3_N3_12_12_12
          state(p,75) = H3_N3_12_12_13
          state(p,76) = H3_N3_12_12_23
          state(p,77) = H3_N3_12_13_13
          state(p,78) = H3_N3_12_13_23
          state(p,79) = H3_N3_12_23_23
          state(p,80) = H3_N3_13_13_13
          state(p,81) = H3_N3_13_13_23
          state(p,82) = H3_N3_13_23_23
          state(p,83) = H3_N3_23_23_23
          stress(p,1) = sigma_11(p)
          stress(p,2) = sigma_22(p)
          stress(p,3) = sigma_33(p)
          stress(p,4) = BSB_12(p)
          stress(p,5) = BSB_13(p)
          stress(p,6) = BSB_23(p)
          energy(p) = total_energy
          dissipation(p) = total_dissipation
          state(p,N3_NEWEST) = w1_N3
          state(p,N3_ENERGY) = energy_N3
          v34(p) = abs(w1_N3 + (sigma_11(p) + sigma_22(p) + (BSB_12(p) +&
     &      sigma_33(p)) + (BSB_13(p) + BSB_23(p) + (total_dissipation +&
     &      total_energy))))
        end do
        do p = 1, LANES
          if (.not. (v34(p) < NEAR_OVERFLOW)) status = STATUS_NOT_FINITE
        end do
        if (status /= 0) return
        size_H2_N3 = abs(c_H2_N3)
        size_H3_N3 = abs(C30_N3)
        v35 = 4*size_H2_N3 + 6*size_H3_N3
        do p = 1, LANES
          stress_and_modulus = J(p)*(abs(BSB_13(p)) + abs(BSB_23(p)) +  &
     &      (abs(sigma_11(p)) + abs(sigma_22(p)) + (abs(sigma_33(p)) +  &
     &      abs(BSB_12(p))))) + v35
          v36 = C_33(p)*C_33(p)
          v37 = C_11(p)*C_11(p)
          v38 = C_22(p)*C_22(p)
          largest_H2_N3 = abs(J_m4_3(p)*((size_H2_N3 + H2_N3_33_33(p)*  &
     &      size_H2_N3)*v36 + ((size_H2_N3 + H2_N3_11_11(p)*size_H2_N3)*&
     &      v37 + (size_H2_N3 + H2_N3_22_22(p)*size_H2_N3)*v38)))
          v39 = (size_H3_N3 + H3_N3_33_33_33(p)*size_H3_N3)*(C_33(p)*   &
     &      v36) + ((size_H3_N3 + H3_N3_11_11_11(p)*size_H3_N3)*        &
     &      (C_11(p)*v37) + (size_H3_N3 + H3_N3_22_22_22(p)*size_H3_N3)*&
     &      (C_22(p)*v38))
          largest_H3_N3 = abs(J_m2(p)*v39)
          v40(p) = stress_and_modulus*ROUNDING_LIMIT - rounding*(4*     &
     &      largest_H2_N3 + 6*largest_H3_N3)
        end do
        do p = 1, LANES
          if (.not. (v40(p) >= 0)) status = STATUS_PRECISION
        end do
        if (status /= 0) return
      end subroutine umatgen1_block

! exp of a block, to within two units in the last place. A compiler
! vectorises this loop, but not a library call. With x = k ln 2 + r,
! exp(r) is a series and 2**k is put together from its bits. LN2_HEAD +
! LN2_TAIL is ln 2, and k times the head is exact.
      recursive subroutine umatgen_exp(x, y)
        implicit none
        integer(4), parameter :: LANES = 32
        integer(4), parameter :: BIAS = 1023, FRACTION_BITS = 52
        real(8), parameter :: EXP_RANGE = 700,                          &
     &    LOG2_E = 1.4426950408889634_8,                                &
     &    LN2_HEAD = 0.6931471803691238_8,                              &
     &    LN2_TAIL = 1.9082149292705877e-10_8
        real(8), intent(in) :: x(LANES)
        real(8), intent(out) :: y(LANES)
        real(8) :: r, s
        integer(4) :: p, k
        if (count(abs(x) < EXP_RANGE) < LANES) then
          y = exp(x)
          return
        end if
        do p = 1, LANES
          k = int(x(p)*LOG2_E + (BIAS + 0.5_8), 4)
          r = (x(p) - (k - BIAS)*LN2_HEAD) - (k - BIAS)*LN2_TAIL
          s = r*r
          s = s*(1/2.0_8 + r*(1/6.0_8 + r*(1/24.0_8 + r*(1/120.0_8 + r* &
     &      (1/720.0_8 + r*(1/5040.0_8 + r*(1/40320.0_8 + r*            &
     &      (1/362880.0_8 + r*(1/3628800.0_8 + r*(1/39916800.0_8 + r*   &
     &      (1/479001600.0_8 + r*(1/6227020800.0_8))))))))))))
          y(p) = (1 + (r + s))*transfer(ishft(int(k, 8), FRACTION_BITS),&
     &      r)
        end do
      end subroutine umatgen_exp

! log of a block, likewise. The bits of x give x = 2**k m with m between
! 1/sqrt(2) and sqrt(2), and log m = 2 atanh(r) is a series.
      recursive subroutine umatgen_log(x, y)
        implicit none
        integer(4), parameter :: LANES = 32
        integer(4), parameter :: BIAS = 1023, FRACTION_BITS = 52
        real(8), parameter :: LOG_LOWEST = 1e-300_8,                    &
     &    LOG_HIGHEST = 1e300_8, LN2 = 0.6931471805599453_8
        real(8), intent(in) :: x(LANES)
        real(8), intent(out) :: y(LANES)
! The bits of 1/sqrt(2).
        integer(8), parameter :: least = 4604544271217802189_8
        integer(8) :: bits
        real(8) :: m, r, s
        integer(4) :: p
        if (count(x > LOG_LOWEST) + count(x < LOG_HIGHEST) < 64) then
          y = log(x)
          return
        end if
        do p = 1, LANES
          bits = transfer(x(p), least) + (ishft(int(BIAS, 8),           &
     &      FRACTION_BITS) - least)
          m = transfer(iand(bits, ishft(1_8, FRACTION_BITS) - 1) +      &
     &      least, x(p))
          r = 2*(m - 1)/(m + 1)
          s = r*r
          s = s*(1/12.0_8 + s*(1/80.0_8 + s*(1/448.0_8 + s*(1/2304.0_8 +&
     &      s*(1/11264.0_8 + s*(1/53248.0_8 + s*(1/245760.0_8 + s*      &
     &      (1/1114112.0_8 + s*(1/4980736.0_8 + s*                      &
     &      (1/22020096.0_8))))))))))
          y(p) = (int(ishft(bits, -FRACTION_BITS), 4) - BIAS)*LN2 + (r +&
     &      r*s)
        end do
      end subroutine umatgen_log
! umatgen checksum a3c8f197: a rebuild saves this file if edited
