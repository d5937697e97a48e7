//! FJSP Lab's Web Workers and their messages.
