//! FJSP Lab's built-in examples and its catalogue of standard instances.
