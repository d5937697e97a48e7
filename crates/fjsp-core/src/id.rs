//! Identifiers. Each has an `index` that counts from 0 and a `number` that counts from 1.

use serde::{Deserialize, Serialize};
use std::num::NonZeroU32;

macro_rules! identifier {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        /// It is serialised as its number.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub struct $name(NonZeroU32);

        impl $name {
            /// The one at `index`, counted from 0. An index past `u32` saturates.
            pub fn from_index(index: usize) -> Self {
                Self(NonZeroU32::MIN.saturating_add(u32::try_from(index).unwrap_or(u32::MAX)))
            }

            /// Its place counted from 0, for slices.
            pub fn index(self) -> usize {
                self.0.get() as usize - 1
            }

            /// Its place counted from 1, for people.
            pub fn number(self) -> u32 {
                self.0.get()
            }
        }
    };
}

identifier!(
    /// A job.
    JobId
);
identifier!(
    /// A machine.
    MachineId
);
identifier!(
    /// An operation, counted through the whole instance job by job.
    OperationId
);
