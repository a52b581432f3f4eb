!DEC$ FIXEDFORMLINESIZE:72
! The line above keeps Intel Fortran to 72 columns under -extend-source.
! If a compiler objects to the & in column 73, build with --form fixed.
!
! LS-DYNA user material 41, for the argument lists of R13, written by
! umatgen 0.3.0. To change it, change the material and build again. The
! values of the constants are in the input card.
!
! Contents, by line
!     98  umat41: The entry point for the stress of one point
!    118  umatgen_scalar: The work of umat41
!    137  utan41: The entry point for the tangent of one point
!    156  umatgen_scalar_tangent: The work of utan41
!    169  umat41v: The entry point for the stresses of many points
!    198  umatgen_vector: The work of umat41v
!    258  utan41v: The entry point for the tangents of many points
!    286  umatgen_vector_tangent: The work of utan41v
!    310  umatgen_card: Read the card
!    329  umatgen_advance: One increment of one point, whose history ...
!    409  umatgen_together: One increment of m points at once
!    472  umatgen_tangent: The spatial tangent, from the history as ...
!    497  umatgen_may_warn: Whether an element may warn
!    516  umatgen_sampled: Whether an element may warn in this increment
!    533  umatgen_spatial: Take the Jaumann terms off a tangent, ...
!    553  umatgen_round: Round a state to single precision
!    574  umatgen_stop: End the job with a message
!    628  umatgen1_point: One step of one point
!    739    Functions of the volume ratios
!    805    Weights of N1
!    849    History of N1
!    887    A history G that is alone with C or its inverse is ...
!    934    Cauchy stress
!    979    Accuracy
!   1042    Tangent at a fixed L
!   1089    Results
!   1121  umatgen1_block: One step of a block of points
!   1488  umatgen_exp: exp of a block, to within two units in the ...
!   1519  umatgen_log: log of a block, likewise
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
!     umatgen1_block: 551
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
!
! History variables: 30. After the state come the stored energy (18) and
! the dissipation so far (19), per original volume; the temperature (20)
! and F - I (21-29) at the last increment; and a mark (30): 0 at the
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
        real(8) :: props(4)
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
        real(8) :: props(4)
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
        real(8) :: props(4)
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
        real(8) :: props(4)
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
        integer(4), parameter :: STATUS_CARD = 8, KEY1 = 7255001
        character(5) :: etype
        real :: cm(*)
        integer(4) :: refusal, material_number
        real(8) :: props(4)
        if (.not. (etype == 'solid' .or. etype == 'sldax' .or. etype == &
     &    'sld2d' .or. etype == 'sldco' .or. etype == 'tshel' .or. etype&
     &    == 'shl_t' .or. etype == 'sph')) call umatgen_stop(refusal)
        material_number = 0
        if (abs(cm(7) - real(KEY1)) < 0.5) material_number = 1
        if (material_number == 0) call umatgen_stop(STATUS_CARD)
        props(1:4) = cm(1:4)
      end subroutine umatgen_card

! One increment of one point, whose history variables lie `stride`
! apart.
      recursive subroutine umatgen_advance(props, hsv, stride, dt1, tt, &
     &  temper, element, sig, rejected)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_NO_GRADIENT = 15,               &
     &    STATE_COUNT = 17, NHV = 30, AT_ENERGY = 18,                   &
     &    AT_DISSIPATION = 19, AT_TEMPERATURE = 20, AT_OLD_F = 21,      &
     &    AT_MARK = 30, STARTED = 777, SINGLE = 4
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
        call umatgen1_point(props, f0, f1, dt, state, want_tangent,     &
     &    stress, tangent, energy, dissipation, dt_ratio, status)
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
        integer(4), parameter :: LANES = 32, STATE_COUNT = 17, NHV = 30,&
     &    AT_ENERGY = 18, AT_DISSIPATION = 19, AT_TEMPERATURE = 20,     &
     &    AT_OLD_F = 21, AT_MARK = 30, STARTED = 777, SINGLE = 4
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
        call umatgen1_block(props, f0, f1, dt, state, stress, energy,   &
     &    dissipation, status)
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
        integer(4), parameter :: STATE_COUNT = 17, N1_NEWEST = 16,      &
     &    AT_OLD_F = 21
        integer :: stride
        real(8) :: props(*)
        real :: hsv(stride,*), es(6,6)
        integer, parameter :: order(6) = [1, 2, 3, 4, 6, 5]
        real(8) :: state(STATE_COUNT), f(9), stress(6), tangent(6,6),   &
     &    energy, dissipation, dt_ratio
        integer(4) :: status
        state = hsv(1,1:STATE_COUNT)
        state(N1_NEWEST) = 0
        f = hsv(1,AT_OLD_F:AT_OLD_F+8)
        f(1:9:4) = f(1:9:4) + 1
        call umatgen1_point(props, f, f, 0.0_8, state, 1_4, stress,     &
     &    tangent, energy, dissipation, dt_ratio, status)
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
     &    STATUS_RELEASE = 19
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
     &    'card needs IHYPER = 1, IORTHO = 0 and NHV = 30, ' //         &
     &    'and the history must start at zero'
        if (status == STATUS_RELEASE) reason =                          &
     &    'the arguments are not those of a supported ' //              &
     &    'element in the chosen release. See --release'
        write(6,'(a,i0,2a)') ' *** Error in umat41: umatgen status ',   &
     &    status, ': ', trim(reason)
        flush(6)
        stop 1
      end subroutine umatgen_stop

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

! One step of a block of points. If the status is not 0, a point failed
! and no result is valid.
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   state: the state variables
!   stress: Cauchy stress
!   energy: stored energy per original volume
!   dissipation: the step's dissipation per original volume
      recursive subroutine umatgen1_block(props, f0, f1, dt, state,     &
     &  stress, energy, dissipation, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_CONSTANTS = 4, STATUS_TIME = 6, &
     &    LANES = 32, N1_NEWEST = 16, N1_ENERGY = 17
        real(8), parameter :: SIXTH = 0.16666666666666666_8,            &
     &    NEAR_ZERO = 1e-100_8, NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: props(4), f0(LANES,3,3), f1(LANES,3,3),  &
     &    dt
        real(8), intent(inout) :: state(LANES,17), stress(LANES,6),     &
     &    energy(LANES), dissipation(LANES)
        integer(4), intent(out) :: status
        integer(4) :: p
! Below this z^2, (exp(z) - 1)/z is a series
        real(8), parameter :: SMALL_SQUARE = 0.01_8
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
        real(8) :: f_N1, mu_N1, beta_N1, rate_N1, cof_11(LANES)
        real(8) :: cof_12(LANES), cof_13(LANES), J(LANES)
        real(8) :: cof0_11(LANES), cof0_12(LANES), cof0_13(LANES)
        real(8) :: J0(LANES), lnJ(LANES), lnJ0(LANES), v1(LANES)
        real(8) :: v2(LANES), v3(LANES), v4(LANES), minus_c_H3_N1
        real(8) :: c_H4_N1, v5, x_N1, v6, v7, v8, series_N1, m_N1, v9
        real(8) :: e_N1, m_N1_v2, early_N1, w0_N1, c_H1_N1, c_H2_N1
        real(8) :: dissipated_fraction_N1, J_m1, J0_m1, v10, v11, v12
        real(8) :: v13, v14, v15, v16, J0_beta, J0_beta_p_1, J0_mbeta
        real(8) :: J0_1_m_beta, v17, v18, v19, v20, v21, v22, v23
        real(8) :: J_beta, J_mbeta, boxcoxJ0_beta, boxcoxJ0_mbeta
        real(8) :: boxcoxJ_beta, boxcoxJ_mbeta, cof0_21, cof0_22
        real(8) :: cof0_23, cof0_31, cof0_32, cof0_33, adjC0_11
        real(8) :: adjC0_22, adjC0_33, adjC0_12, adjC0_13, adjC0_23
        real(8) :: C0_11, C0_22, C0_33, C0_12, C0_13, C0_23, FinvT_11
        real(8) :: FinvT_12, FinvT_13, FinvT_21, FinvT_22, FinvT_23
        real(8) :: FinvT_31, FinvT_32, FinvT_33, born_N1, born_H1_N1
        real(8) :: H1_N1_11, H1_N1_22, H1_N1_33, H1_N1_12, H1_N1_13
        real(8) :: H1_N1_23, born_H2_N1, H2_N1_11, H2_N1_22, H2_N1_33
        real(8) :: H2_N1_12, H2_N1_13, H2_N1_23, born_H3_N1, H3_N1
        real(8) :: born_H4_N1, H4_N1, born_REST_N1, REST_N1, BG_11
        real(8) :: BG_12, BG_13, BG_21, BG_22, BG_23, BG_31, BG_32
        real(8) :: BG_33, BGB_11, BGB_22, BGB_33, BGB_12, BGB_13, BGB_23
        real(8) :: BG_11_v2, BG_12_v2, BG_13_v2, BG_21_v2, BG_22_v2
        real(8) :: BG_23_v2, BG_31_v2, BG_32_v2, BG_33_v2, BGB_11_v2
        real(8) :: BGB_22_v2, BGB_33_v2, BGB_12_v2, BGB_13_v2, BGB_23_v2
        real(8) :: two_over_J, Sfactor_H1_N1, BSB_11, BSB_22, BSB_33
        real(8) :: BSB_12, BSB_13, BSB_23, Sfactor_H2_N1, BSB_11_v2
        real(8) :: BSB_22_v2, BSB_33_v2, BSB_12_v2, BSB_13_v2, BSB_23_v2
        real(8) :: mean, sigma_11, sigma_22, sigma_33, sigma_12
        real(8) :: sigma_13, sigma_23, v24, energy_N1, total_dissipation
        real(8) :: v25(LANES)
        status = 0
        f_N1 = props(1)
        if (.not. (f_N1 >= 0 .and. f_N1 <= 1)) then
          status = STATUS_CONSTANTS
          return
        end if
        mu_N1 = props(2)
        if (.not. (mu_N1 > 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        beta_N1 = props(3)
        if (.not. (beta_N1 > -2.0_8/3)) then
          status = STATUS_CONSTANTS
          return
        end if
        rate_N1 = props(4)
        if (.not. (rate_N1 >= 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        if (.not. (dt >= 0)) then
          status = STATUS_TIME
          return
        end if
        do p = 1, LANES
! The deformation at the end of the step: J = det F > 0
          cof_11(p) = f1(p,2,2)*f1(p,3,3) - f1(p,2,3)*f1(p,3,2)
          cof_12(p) = f1(p,2,3)*f1(p,3,1) - f1(p,2,1)*f1(p,3,3)
          cof_13(p) = f1(p,2,1)*f1(p,3,2) - f1(p,2,2)*f1(p,3,1)
          J(p) = f1(p,1,3)*cof_13(p) + (f1(p,1,1)*cof_11(p) + f1(p,1,2)*&
     &      cof_12(p))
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
          v1(p) = beta_N1*lnJ0(p)
          v2(p) = beta_N1*lnJ(p)
        end do
        call umatgen_exp(v1, v3)
        call umatgen_exp(v2, v4)
        minus_c_H3_N1 = f_N1*mu_N1
        c_H4_N1 = mu_N1*(1 - f_N1)
        v5 = 1.5_8*minus_c_H3_N1 + 1.5_8*c_H4_N1
        x_N1 = rate_N1*dt
        if (x_N1 < SMALL_X) then
          v6 = x_N1*x_N1
          v7 = v6*v6
          v8 = 0.5_8 - SIXTH*x_N1 + (1.0_8/24 - 1.0_8/120*x_N1)*v6 +    &
     &      (1.0_8/720 - 1.0_8/5040*x_N1 + (1.0_8/40320 - 1.0_8/362880* &
     &      x_N1)*v6)*v7
          series_N1 = v8 + 1.0_8/3628800*(v7*v7)
          m_N1 = 1 - x_N1*series_N1
          e_N1 = 1 - x_N1*m_N1
          early_N1 = 0.5_8*m_N1
        else
          v9 = merge(x_N1, LARGEST_X, x_N1 < LARGEST_X)
          e_N1 = exp(-v9)
          m_N1_v2 = 1/(NEAR_ZERO + x_N1)*(1 - e_N1)
          early_N1 = 0.5_8*m_N1_v2
        end if
        w0_N1 = x_N1*early_N1
        c_H1_N1 = 0.5_8*minus_c_H3_N1
        c_H2_N1 = 0.5_8*c_H4_N1
        dissipated_fraction_N1 = x_N1*(early_N1 + early_N1)*(1/(1 +     &
     &    e_N1))
        do p = 1, LANES
! Functions of the volume ratios. A name gives the power: m is minus, so
! J_m2_3 would be J^(-2/3)
          J_m1 = 1/J(p)
          J0_m1 = 1/J0(p)
          v10 = v1(p)*v1(p)
          v11 = v10*v10
          v12 = 1 + 0.5_8*v1(p) + (SIXTH + 1.0_8/24*v1(p))*v10 +        &
     &      (1.0_8/120 + 1.0_8/720*v1(p) + (1.0_8/5040 + 1.0_8/40320*   &
     &      v1(p))*v10)*v11
          v13 = v12 + (1.0_8/362880 + 1.0_8/3628800*v1(p))*(v11*v11)
          v14 = sign(0.5_8, v10 - SMALL_SQUARE)
          v15 = 0.5_8 - v14
          v16 = 0.5_8 + v14
          J0_beta = (1 + v1(p)*v13)*v15 + v3(p)*v16
          J0_beta_p_1 = J0(p)*J0_beta
          J0_mbeta = 1/J0_beta
          J0_1_m_beta = J0(p)*J0_mbeta
          v17 = v2(p)*v2(p)
          v18 = v17*v17
          v19 = 1 + 0.5_8*v2(p) + (SIXTH + 1.0_8/24*v2(p))*v17 +        &
     &      (1.0_8/120 + 1.0_8/720*v2(p) + (1.0_8/5040 + 1.0_8/40320*   &
     &      v2(p))*v17)*v18
          v20 = v19 + (1.0_8/362880 + 1.0_8/3628800*v2(p))*(v18*v18)
          v21 = sign(0.5_8, v17 - SMALL_SQUARE)
          v22 = 0.5_8 - v21
          v23 = 0.5_8 + v21
          J_beta = (1 + v2(p)*v20)*v22 + v4(p)*v23
          J_mbeta = 1/J_beta
! boxcox(J, p) = (J^p - 1)/p
          boxcoxJ0_beta = lnJ0(p)*(v13*v15 + (v3(p) - 1)*(1/(v1(p) +    &
     &      sign(NEAR_ZERO, v1(p))))*v16)
          boxcoxJ0_mbeta = J0_mbeta*boxcoxJ0_beta
          boxcoxJ_beta = lnJ(p)*(v20*v22 + (v4(p) - 1)*(1/(v2(p) +      &
     &      sign(NEAR_ZERO, v2(p))))*v23)
          boxcoxJ_mbeta = boxcoxJ_beta*J_mbeta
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
! C0 = F0^T F0
          C0_11 = f0(p,3,1)*f0(p,3,1) + (f0(p,1,1)*f0(p,1,1) + f0(p,2,  &
     &      1)*f0(p,2,1))
          C0_22 = f0(p,3,2)*f0(p,3,2) + (f0(p,1,2)*f0(p,1,2) + f0(p,2,  &
     &      2)*f0(p,2,2))
          C0_33 = f0(p,3,3)*f0(p,3,3) + (f0(p,1,3)*f0(p,1,3) + f0(p,2,  &
     &      3)*f0(p,2,3))
          C0_12 = f0(p,3,1)*f0(p,3,2) + (f0(p,1,1)*f0(p,1,2) + f0(p,2,  &
     &      1)*f0(p,2,2))
          C0_13 = f0(p,3,1)*f0(p,3,3) + (f0(p,1,1)*f0(p,1,3) + f0(p,2,  &
     &      1)*f0(p,2,3))
          C0_23 = f0(p,3,2)*f0(p,3,3) + (f0(p,1,2)*f0(p,1,3) + f0(p,2,  &
     &      2)*f0(p,2,3))
! The inverse of C, from FinvT = F^-T
          FinvT_11 = cof_11(p)*J_m1
          FinvT_12 = cof_12(p)*J_m1
          FinvT_13 = cof_13(p)*J_m1
          FinvT_21 = (f1(p,1,3)*f1(p,3,2) - f1(p,1,2)*f1(p,3,3))*J_m1
          FinvT_22 = (f1(p,1,1)*f1(p,3,3) - f1(p,1,3)*f1(p,3,1))*J_m1
          FinvT_23 = (f1(p,1,2)*f1(p,3,1) - f1(p,1,1)*f1(p,3,2))*J_m1
          FinvT_31 = (f1(p,1,2)*f1(p,2,3) - f1(p,1,3)*f1(p,2,2))*J_m1
          FinvT_32 = (f1(p,1,3)*f1(p,2,1) - f1(p,1,1)*f1(p,2,3))*J_m1
          FinvT_33 = (f1(p,1,1)*f1(p,2,2) - f1(p,1,2)*f1(p,2,1))*J_m1
! History of N1: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
          born_N1 = w0_N1 + state(p,N1_NEWEST)*e_N1
          born_H1_N1 = J0_m1*born_N1
          H1_N1_11 = e_N1*(1 + state(p,1)) + adjC0_11*born_H1_N1
          H1_N1_22 = e_N1*(1 + state(p,2)) + adjC0_22*born_H1_N1
          H1_N1_33 = e_N1*(1 + state(p,3)) + adjC0_33*born_H1_N1
          H1_N1_12 = e_N1*state(p,4) + adjC0_12*born_H1_N1
          H1_N1_13 = e_N1*state(p,5) + adjC0_13*born_H1_N1
          H1_N1_23 = e_N1*state(p,6) + adjC0_23*born_H1_N1
          born_H2_N1 = J0(p)*born_N1
          H2_N1_11 = e_N1*(1 + state(p,7)) + C0_11*born_H2_N1
          H2_N1_22 = e_N1*(1 + state(p,8)) + C0_22*born_H2_N1
          H2_N1_33 = e_N1*(1 + state(p,9)) + C0_33*born_H2_N1
          H2_N1_12 = e_N1*state(p,10) + C0_12*born_H2_N1
          H2_N1_13 = e_N1*state(p,11) + C0_13*born_H2_N1
          H2_N1_23 = e_N1*state(p,12) + C0_23*born_H2_N1
          born_H3_N1 = J0_beta_p_1*born_N1
          H3_N1 = born_H3_N1 + e_N1*(1 + state(p,13))
          born_H4_N1 = J0_1_m_beta*born_N1
          H4_N1 = born_H4_N1 + e_N1*(1 + state(p,14))
          born_REST_N1 = (minus_c_H3_N1*(J0(p)*boxcoxJ0_beta) - J0(p)*v5&
     &      - c_H4_N1*(J0(p)*boxcoxJ0_mbeta))*born_N1
          REST_N1 = born_REST_N1 + e_N1*(state(p,15) - v5)
! A history G that is alone with C or its inverse is pushed forward
! first, since G : C = tr(B G B^T)
          BG_11 = f1(p,1,3)*H1_N1_13 + (f1(p,1,1)*H1_N1_11 + f1(p,1,2)* &
     &      H1_N1_12)
          BG_12 = f1(p,1,3)*H1_N1_23 + (f1(p,1,1)*H1_N1_12 + f1(p,1,2)* &
     &      H1_N1_22)
          BG_13 = f1(p,1,3)*H1_N1_33 + (f1(p,1,1)*H1_N1_13 + f1(p,1,2)* &
     &      H1_N1_23)
          BG_21 = f1(p,2,3)*H1_N1_13 + (f1(p,2,1)*H1_N1_11 + f1(p,2,2)* &
     &      H1_N1_12)
          BG_22 = f1(p,2,3)*H1_N1_23 + (f1(p,2,1)*H1_N1_12 + f1(p,2,2)* &
     &      H1_N1_22)
          BG_23 = f1(p,2,3)*H1_N1_33 + (f1(p,2,1)*H1_N1_13 + f1(p,2,2)* &
     &      H1_N1_23)
          BG_31 = f1(p,3,3)*H1_N1_13 + (f1(p,3,1)*H1_N1_11 + f1(p,3,2)* &
     &      H1_N1_12)
          BG_32 = f1(p,3,3)*H1_N1_23 + (f1(p,3,1)*H1_N1_12 + f1(p,3,2)* &
     &      H1_N1_22)
          BG_33 = f1(p,3,3)*H1_N1_33 + (f1(p,3,1)*H1_N1_13 + f1(p,3,2)* &
     &      H1_N1_23)
          BGB_11 = f1(p,1,3)*BG_13 + (f1(p,1,1)*BG_11 + f1(p,1,2)*BG_12)
          BGB_22 = f1(p,2,3)*BG_23 + (f1(p,2,1)*BG_21 + f1(p,2,2)*BG_22)
          BGB_33 = f1(p,3,3)*BG_33 + (f1(p,3,1)*BG_31 + f1(p,3,2)*BG_32)
          BGB_12 = f1(p,2,3)*BG_13 + (f1(p,2,1)*BG_11 + f1(p,2,2)*BG_12)
          BGB_13 = f1(p,3,3)*BG_13 + (f1(p,3,1)*BG_11 + f1(p,3,2)*BG_12)
          BGB_23 = f1(p,3,3)*BG_23 + (f1(p,3,1)*BG_21 + f1(p,3,2)*BG_22)
          BG_11_v2 = H2_N1_13*FinvT_13 + (H2_N1_11*FinvT_11 + H2_N1_12* &
     &      FinvT_12)
          BG_12_v2 = H2_N1_23*FinvT_13 + (H2_N1_12*FinvT_11 + H2_N1_22* &
     &      FinvT_12)
          BG_13_v2 = H2_N1_33*FinvT_13 + (H2_N1_13*FinvT_11 + H2_N1_23* &
     &      FinvT_12)
          BG_21_v2 = H2_N1_13*FinvT_23 + (H2_N1_11*FinvT_21 + H2_N1_12* &
     &      FinvT_22)
          BG_22_v2 = H2_N1_23*FinvT_23 + (H2_N1_12*FinvT_21 + H2_N1_22* &
     &      FinvT_22)
          BG_23_v2 = H2_N1_33*FinvT_23 + (H2_N1_13*FinvT_21 + H2_N1_23* &
     &      FinvT_22)
          BG_31_v2 = H2_N1_13*FinvT_33 + (H2_N1_11*FinvT_31 + H2_N1_12* &
     &      FinvT_32)
          BG_32_v2 = H2_N1_23*FinvT_33 + (H2_N1_12*FinvT_31 + H2_N1_22* &
     &      FinvT_32)
          BG_33_v2 = H2_N1_33*FinvT_33 + (H2_N1_13*FinvT_31 + H2_N1_23* &
     &      FinvT_32)
          BGB_11_v2 = FinvT_13*BG_13_v2 + (FinvT_11*BG_11_v2 + FinvT_12*&
     &      BG_12_v2)
          BGB_22_v2 = FinvT_23*BG_23_v2 + (FinvT_21*BG_21_v2 + FinvT_22*&
     &      BG_22_v2)
          BGB_33_v2 = FinvT_33*BG_33_v2 + (FinvT_31*BG_31_v2 + FinvT_32*&
     &      BG_32_v2)
          BGB_12_v2 = FinvT_23*BG_13_v2 + (FinvT_21*BG_11_v2 + FinvT_22*&
     &      BG_12_v2)
          BGB_13_v2 = FinvT_33*BG_13_v2 + (FinvT_31*BG_11_v2 + FinvT_32*&
     &      BG_12_v2)
          BGB_23_v2 = FinvT_33*BG_23_v2 + (FinvT_31*BG_21_v2 + FinvT_32*&
     &      BG_22_v2)
! Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J
! dW/dC and B = F. For a function of the inverse of C, S = -2/J dW/dCinv
! and B = F^-T. mean = 1/J dW/dL, with L = ln J
          two_over_J = 2*J_m1
          Sfactor_H1_N1 = c_H1_N1*two_over_J
          BSB_11 = BGB_11*Sfactor_H1_N1
          BSB_22 = BGB_22*Sfactor_H1_N1
          BSB_33 = BGB_33*Sfactor_H1_N1
          BSB_12 = BGB_12*Sfactor_H1_N1
          BSB_13 = BGB_13*Sfactor_H1_N1
          BSB_23 = BGB_23*Sfactor_H1_N1
          Sfactor_H2_N1 = -c_H2_N1*two_over_J
          BSB_11_v2 = BGB_11_v2*Sfactor_H2_N1
          BSB_22_v2 = BGB_22_v2*Sfactor_H2_N1
          BSB_33_v2 = BGB_33_v2*Sfactor_H2_N1
          BSB_12_v2 = BGB_12_v2*Sfactor_H2_N1
          BSB_13_v2 = BGB_13_v2*Sfactor_H2_N1
          BSB_23_v2 = BGB_23_v2*Sfactor_H2_N1
          mean = J_m1*(H4_N1*(c_H4_N1*J_beta) - H3_N1*(minus_c_H3_N1*   &
     &      J_mbeta))
          sigma_11 = BSB_11 + BSB_11_v2 + mean
          sigma_22 = BSB_22 + BSB_22_v2 + mean
          sigma_33 = BSB_33 + BSB_33_v2 + mean
          sigma_12 = BSB_12 + BSB_12_v2
          sigma_13 = BSB_13 + BSB_13_v2
          sigma_23 = BSB_23 + BSB_23_v2
! Energy and dissipation: a branch loses the fraction tanh(x/2) of the
! sum of its energies at both ends
          v24 = c_H1_N1*(BGB_33 + (BGB_11 + BGB_22)) + c_H2_N1*         &
     &      (BGB_33_v2 + (BGB_11_v2 + BGB_22_v2)) + (boxcoxJ_beta*      &
     &      (c_H4_N1*H4_N1) - boxcoxJ_mbeta*(minus_c_H3_N1*H3_N1))
          energy_N1 = REST_N1 + v24
          total_dissipation = dissipated_fraction_N1*(energy_N1 +       &
     &      state(p,N1_ENERGY))
          state(p,1) = H1_N1_11 - 1
          state(p,2) = H1_N1_22 - 1
          state(p,3) = H1_N1_33 - 1
          state(p,4) = H1_N1_12
          state(p,5) = H1_N1_13
          state(p,6) = H1_N1_23
          state(p,7) = H2_N1_11 - 1
          state(p,8) = H2_N1_22 - 1
          state(p,9) = H2_N1_33 - 1
          state(p,10) = H2_N1_12
          state(p,11) = H2_N1_13
          state(p,12) = H2_N1_23
          state(p,13) = H3_N1 - 1
          state(p,14) = H4_N1 - 1
          state(p,15) = v5 + REST_N1
          stress(p,1) = sigma_11
          stress(p,2) = sigma_22
          stress(p,3) = sigma_33
          stress(p,4) = sigma_12
          stress(p,5) = sigma_13
          stress(p,6) = sigma_23
          energy(p) = energy_N1
          dissipation(p) = total_dissipation
          state(p,N1_NEWEST) = w0_N1
          state(p,N1_ENERGY) = energy_N1
          v25(p) = abs(w0_N1 + (sigma_11 + sigma_22 + (sigma_12 +       &
     &      sigma_33) + (sigma_13 + sigma_23 + (energy_N1 +             &
     &      total_dissipation))))
        end do
        do p = 1, LANES
          if (.not. (v25(p) < NEAR_OVERFLOW)) status = STATUS_NOT_FINITE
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
! umatgen checksum 943e52b1: a rebuild saves this file if edited
