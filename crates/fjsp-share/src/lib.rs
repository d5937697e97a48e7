//! FJSP Lab's share links, schedule files and project files.
