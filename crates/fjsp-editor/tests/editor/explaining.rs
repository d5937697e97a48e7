use crate::support::example;
use fjsp_core::{Instance, JobDraft};
use fjsp_editor::{Meaning, Position, Sheet, Text};

fn sentence(text: &Text, number: usize) -> String {
    let (digits, meaning) = text.numbers().nth(number).unwrap();
    format!("{digits} = {}", text.explain(meaning))
}

#[test]
fn each_kind_of_number_is_explained() {
    let text = Text::new(example("table1"));
    assert_eq!(sentence(&text, 0), "4 = The shop has 4 jobs. Each has a line below.");
    assert_eq!(sentence(&text, 3), "2 = Job 1 has 2 operations.");
    assert!(sentence(&text, 4).starts_with("4 = Job 1, operation 1: 4 machines can run it."));
    let number = text.number_of(Position::of_time(2, 2)).unwrap();
    assert!(sentence(&text, number - 1).starts_with("3 = Job 2, operation 1: machine 3 can run it."));
    assert_eq!(sentence(&text, number), "7 = Job 2, operation 1: on machine 3 it takes 7.");
    let named = Text::new(example("cafe"));
    assert_eq!(
        sentence(&named, 6),
        "3 = Job 1 (Pancakes), operation 1 (Whisk): on machine 1 (Counter) it takes 3."
    );
}

#[test]
fn every_time_is_its_cell_also_after_a_job_without_operations() {
    let mut draft = example("bakery").to_draft();
    draft.jobs.insert(1, JobDraft::default());
    let instance = Instance::new(draft).unwrap();
    let (sheet, text) = (Sheet::from(&instance), Text::new(instance.clone()));
    assert_eq!(text.numbers().count(), text.count());
    let times: Vec<_> =
        text.numbers().enumerate().filter(|(_, number)| matches!(number.1, Meaning::Time(..))).collect();
    assert_eq!(times.len(), instance.option_count());
    for (index, (digits, meaning)) in times {
        let cell = text.cell_of(meaning).unwrap();
        assert_eq!((sheet.text(cell).as_str(), text.number_of(cell)), (digits, Some(index)));
    }
}

#[test]
fn keys_go_by_numbers_and_lines() {
    let text = Text::new(example("cafe"));
    let walk = |keys: &str| keys.split(' ').fold(0, |from, key| text.step(from, key).unwrap());
    assert_eq!(
        ["ArrowLeft", "ArrowDown ArrowDown", "End ArrowRight", "End ArrowUp ArrowUp"].map(walk),
        [0, 12, 29, 12]
    );
    assert_eq!(text.step(0, "Tab"), None);
}
