use crate::support::*;
use fjsp_core::*;

#[test]
fn the_bound_never_passes_the_optimum() {
    for seed in 0..400 {
        let instance = random_shop(seed, 4, 2, 3);
        assert!(lower_bound(&instance) <= brute_force(&instance), "seed {seed}");
    }
}

#[test]
fn each_kind_of_bound_is_found() {
    let anywhere: &[_] = &[(0, 3), (1, 3)];
    let cases = [
        ("a job's length", shop(2, &[&[&[(0, 4), (1, 9)], &[(1, 5)]]]), 9),
        ("the total load", shop(2, &[&[anywhere][..]; 4]), 6),
        ("a subset's load", shop(3, &[&[anywhere], &[anywhere], &[anywhere], &[&[(2, 1)]]]), 5),
        ("heads and tails", shop(3, &[&[&[(0, 1)][..], &[(1, 5)], &[(2, 2)]][..]; 2]), 13),
    ];
    for (name, instance, bound) in cases {
        assert_eq!(lower_bound(&instance), Time::whole(bound), "{name}");
    }
}
