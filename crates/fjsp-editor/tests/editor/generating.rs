use fjsp_core::{Generator, Instance};
use fjsp_editor::GeneratorField;

fn with(field: usize, text: &str) -> Result<Instance, (usize, String)> {
    let mut texts = GeneratorField::ALL.map(GeneratorField::default_text);
    texts[field] = text.into();
    GeneratorField::generate(&texts)
}

#[test]
fn the_form_gives_the_generators_instance() {
    for share in ["0.4", " 0,4 ", "40 %"] {
        assert_eq!(with(3, share).unwrap(), Generator::default().generate().unwrap());
    }
    assert_eq!(with(2, "3").unwrap().summary(), "10 jobs, 6 machines, 30 operations");
}

#[test]
fn an_error_names_its_field() {
    assert_eq!(with(0, "ten"), Err((0, "Jobs must be a whole number.".into())));
    assert_eq!(with(1, "5000"), Err((1, "Machines must be from 1 to 1000.".into())));
    assert_eq!(with(3, "NaN").unwrap_err().0, 3);
    assert_eq!(with(4, "21").unwrap_err().0, 5);
    assert_eq!(with(6, &"9".repeat(30)), Err((6, "Seed is too large.".into())));
}
