//! FJSP Lab's experiments, statistics and reports.
