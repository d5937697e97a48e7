//! FJSP Lab's readers and writers of instance files.
