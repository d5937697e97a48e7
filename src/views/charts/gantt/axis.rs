//! A time axis that stands still while a schedule changes, so that the bars move and not the scale.

use fjsp_core::Time;

/// The axis shrinks once the schedule fills less than this share of it.
const LEAST_FILL: f64 = 0.7;

/// Where the axis ends, given where it `held` until now. A new axis is longer than the makespan by the
/// share `room`, and is kept until two thirds of that room are used up.
pub fn steady_horizon(held: Option<&Time>, makespan: Time, room: f64) -> Time {
    let suits = |held: &Time| {
        (LEAST_FILL..=(1.0 + room / 3.0).recip()).contains(&(makespan.as_f64() / held.as_f64()))
    };
    let spare = (makespan.thousandths() as f64 * room) as i64;
    held.copied().filter(suits).unwrap_or(Time::from_thousandths(makespan.thousandths() + spare))
}

#[test]
fn the_axis_moves_only_when_it_is_too_empty_or_too_full() {
    let next = |makespan, room| steady_horizon(Some(&Time::whole(100)), Time::whole(makespan), room);
    assert_eq!([70, 100, 69, 101].map(|it| next(it, 0.0)), [100, 100, 69, 101].map(Time::whole));
    assert_eq!([92, 96].map(|it| next(it, 0.25)), [100, 120].map(Time::whole));
}
