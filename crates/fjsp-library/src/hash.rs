//! A fingerprint of an instance's numbers.

use fjsp_core::Instance;
use fnv::FnvHasher;
use std::hash::Hasher;

/// FNV-1a (64 bits) of these numbers, each as eight little-endian bytes: the number of jobs; for
/// each job its number of operations; for each of them its number of options, and then by machine
/// the machine's number (from 1) and the time in thousandths.
///
/// Links hold it, so it must never change. It leaves out names and the number of machines, since
/// copies of one benchmark differ in how many unused machines they declare.
pub fn content_hash(instance: &Instance) -> u64 {
    let mut hasher = FnvHasher::default();
    let mut put = |number: u64| hasher.write(&number.to_le_bytes());
    put(instance.jobs().len() as u64);
    for operations in instance.jobs().map(|job| instance.operations_of(job)) {
        put(operations.len() as u64);
        for options in operations.map(|operation| instance.options(operation)) {
            put(options.len() as u64);
            for option in options {
                put(option.machine.number().into());
                put(option.time.thousandths().cast_unsigned());
            }
        }
    }
    hasher.finish()
}
