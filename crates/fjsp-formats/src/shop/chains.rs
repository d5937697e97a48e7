//! Jobs from precedence arcs.

use crate::error::{Result, refuse};

/// The chains that arcs between `count` operations make, in the order of their first operations.
/// An arc that the others imply does no harm.
pub(crate) fn chains(
    count: usize,
    arcs: &[[usize; 2]],
    name: impl Fn(usize) -> String,
) -> Result<Vec<Vec<usize>>> {
    const NOT_MODELLED: &str = "so the precedences are not simple chains; FJSP Lab models only jobs whose operations follow one another";
    let mut successors = vec![Vec::new(); count];
    let mut waiting = vec![0_usize; count];
    for &[from, to] in arcs {
        successors[from].push(to);
        waiting[to] += 1;
    }
    let heads: Vec<_> = (0..count).filter(|&operation| waiting[operation] == 0).collect();
    // The chain's head, and the operation, from which an arc last led to each operation.
    let mut reached_from = vec![None; count];
    let mut chains = Vec::new();
    for head in heads {
        let (mut chain, mut next) = (Vec::new(), Some(head));
        while let Some(operation) = next.take() {
            chain.push(operation);
            for &successor in &successors[operation] {
                if let Some((other_head, other)) = reached_from[successor].replace((head, operation))
                    && other_head != head
                {
                    let [successor, first, second] = [successor, other, operation].map(&name);
                    refuse!("operation {successor} waits for both {first} and {second}, {NOT_MODELLED}");
                }
                waiting[successor] -= 1;
                if waiting[successor] == 0
                    && let Some(other) = next.replace(successor)
                {
                    let [operation, first, second] = [operation, other, successor].map(&name);
                    refuse!("operation {operation} is followed by both {first} and {second}, {NOT_MODELLED}");
                }
            }
        }
        chains.push(chain);
    }
    match waiting.iter().position(|&arcs| arcs > 0) {
        Some(stuck) => refuse!("the precedences form a cycle, so operation {} can never start", name(stuck)),
        None => Ok(chains),
    }
}
