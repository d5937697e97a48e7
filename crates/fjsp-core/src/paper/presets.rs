//! The paper's Table 2.

use super::Parameters;

/// Name, initial population, T0, nt and N.
const TABLE_2: [(&str, u32, u32, u32, u32); 20] = [
    ("sfjs1", 20, 35, 30, 20),
    ("sfjs2", 20, 32, 30, 20),
    ("sfjs3", 20, 76, 50, 50),
    ("sfjs4", 30, 84, 50, 50),
    ("sfjs5", 30, 38, 50, 50),
    ("sfjs6", 30, 75, 50, 50),
    ("sfjs7", 30, 102, 50, 50),
    ("sfjs8", 30, 62, 100, 50),
    ("sfjs9", 50, 55, 200, 50),
    ("sfjs10", 50, 132, 200, 100),
    ("mfjs1", 100, 120, 200, 200),
    ("mfjs2", 100, 112, 200, 300),
    ("mfjs3", 100, 125, 200, 400),
    ("mfjs4", 200, 136, 200, 500),
    ("mfjs5", 200, 130, 200, 500),
    ("mfjs6", 300, 145, 300, 1000),
    ("mfjs7", 300, 157, 300, 2000),
    ("mfjs8", 500, 152, 300, 3000),
    ("mfjs9", 500, 170, 500, 3000),
    ("mfjs10", 500, 150, 500, 3000),
];

impl Parameters {
    /// The names of Table 2's rows: `sfjs1` to `mfjs10`.
    pub fn preset_names() -> impl Iterator<Item = &'static str> {
        TABLE_2.iter().map(|row| row.0)
    }

    /// A row of Table 2. `MFJS1` and `mfjs01` name the same row.
    pub fn preset(name: &str) -> Option<Self> {
        let name = name.to_ascii_lowercase().replace("fjs0", "fjs");
        let &(_, population, temperature, moves, stages) = TABLE_2.iter().find(|row| row.0 == name)?;
        Some(Self::new(population, Some(f64::from(temperature)), moves, stages))
    }
}
