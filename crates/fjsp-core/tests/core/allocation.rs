use crate::support::*;
use fjsp_core::paper::{Annealer, Event, Parameters};

#[test]
fn the_papers_inner_loop_allocates_nothing() {
    let instance = hard_shop();
    let mut annealer = Annealer::new(&instance, &Parameters::for_instance(&instance), 1, None);
    let counted = |annealer: &mut Annealer, until: fn(&Annealer) -> bool| {
        let work = || {
            while !until(annealer) {
                annealer.step(&mut |_: Event| {});
            }
        };
        allocation_counter::measure(work).count_total
    };
    assert!(counted(&mut annealer, Annealer::has_started) > 0, "the counter counts");
    assert_eq!(counted(&mut annealer, |annealer| annealer.moves() == 20_000), 0);
}
