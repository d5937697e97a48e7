//! FJSP Lab's charts, on any plotters backend.
