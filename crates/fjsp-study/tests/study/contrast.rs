use fjsp_core::{Algorithm, Settings, paper::Parameters};
use fjsp_study::Contrast;

fn differing(runs: &[&Settings]) -> Vec<&'static str> {
    Contrast::all(runs).into_iter().filter(Contrast::differs).map(|row| row.title).collect()
}

#[test]
fn only_settings_with_an_effect_can_differ() {
    let mut first = Settings::new(Algorithm::Paper);
    first.paper = Parameters::preset("sfjs1");
    let mut second = first.clone();
    (second.seed, second.threads, second.paper) = (2, 4, Parameters::preset("sfjs2"));
    assert_eq!(differing(&[&first, &first]), [""; 0]);
    assert_eq!(differing(&[&first, &first, &second]), ["Seed", "Initial temperature T0"]);

    second.algorithm = Algorithm::Anneal;
    assert_eq!(differing(&[&first, &second]), ["Algorithm", "Seed", "Time limit in seconds"]);
    first.algorithm = Algorithm::Spt;
    assert_eq!(differing(&[&first, &second]), ["Algorithm", "Seed"]);
}
