use crate::support::{Hands, cafe};
use fjsp_core::limits;
use fjsp_editor::Command::{self, Add, Move, Remove, RepeatJob};
use fjsp_editor::Part::{Job, Machine, Operation};
use fjsp_editor::Step::{Back, Forward};
use fjsp_editor::{Editor, Position, Sheet};

#[test]
fn things_are_added_after_the_selected_one() {
    let mut editor = cafe();
    editor.does(Add(Machine)).types("1").does(Add(Operation)).types("2").does(Add(Job)).types("3");
    let expected = [
        "Job|Operation|Counter||Stove|Grill",
        "Pancakes|Whisk|3|1||",
        "Pancakes||2|||",
        "Pancakes|Fry|||4|6",
        "||3|||",
    ];
    assert_eq!(editor.table()[..5], expected);
    assert_eq!(editor.sheet().to_instance().unwrap().summary(), "4 jobs, 4 machines, 8 operations");
    assert_eq!(cafe().does(RepeatJob).sheet().to_instance().unwrap().jobs().len(), 4);
}

#[test]
fn times_and_the_selection_move_with_their_row_or_machine() {
    let mut editor = cafe();
    editor.press("Alt+ArrowDown Alt+ArrowRight").does(Move(Job, Forward));
    assert_eq!(editor.table()[0], "Job|Operation|Stove|Counter|Grill");
    assert_eq!(editor.table()[2..5], ["Omelette|Cook|3||5", "Pancakes|Fry|4||6", "Pancakes|Whisk||3|"]);
    assert_eq!(editor.selection().active, Position::new(4, 3));
    assert!(!editor.allows(&Move(Operation, Forward)), "an operation stays in its job");
    assert_eq!(editor.does(Move(Job, Back)).press("Alt+ArrowUp Alt+ArrowLeft").sheet(), cafe().sheet());
}

#[test]
fn removing_keeps_the_rest_and_never_everything() {
    let mut editor = cafe();
    editor.at(2, 2).until(3, 3).does(Remove(Operation)).does(Remove(Machine)).at(4, 2).does(Remove(Job));
    assert_eq!(editor.table(), ["Job|Operation|Stove|Grill", "Pancakes|Whisk||", "Omelette|Cook|3|5"]);
    editor.press("Ctrl+a");
    assert!([Job, Operation, Machine].iter().all(|&part| !editor.allows(&Remove(part))));
}

#[test]
fn nothing_is_added_past_a_limit() {
    let sheet = Sheet::blank(1, limits::OPERATIONS, limits::MACHINES);
    let mut editor = Editor::new(sheet.clone());
    editor.press("Ctrl+a");
    for command in [Add(Job), Add(Operation), Add(Machine), RepeatJob, Command::Paste("1".into())] {
        assert!(editor.apply(&command).unwrap_err().contains("at most"));
    }
    assert!(*editor.sheet() == sheet);
}

#[test]
fn any_commands_leave_a_sound_sheet_and_can_be_undone_and_redone() {
    let mut commands = vec![RepeatJob, Command::Clear, Command::Type("4".into()), Command::Type("?".into())];
    commands.extend(
        ["1\t2\n3\t4", "a\n\nb\n", "5", "Job\tOperation\tM1\n\t\t1"].map(|text| Command::Paste(text.into())),
    );
    for part in [Job, Operation, Machine] {
        commands.extend([Add(part), Remove(part), Move(part, Back), Move(part, Forward)]);
    }
    let mut state = 1_u64;
    let mut draw = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    };
    for _ in 0..200 {
        let mut editor = cafe();
        let mut sheets = vec![editor.sheet().clone()];
        for _ in 0..30 {
            editor.does(Command::Select { cell: Position::new(draw(8), draw(6)), extend: draw(3) == 0 });
            if editor.apply(&commands[draw(commands.len())]).unwrap() {
                sheets.push(editor.sheet().clone());
            }
            let sheet = editor.sheet();
            assert_eq!(Sheet::restore(&sheet.store()).as_ref(), Some(sheet));
            assert!(sheet.to_instance().iter().all(|instance| Sheet::from(instance) == *sheet));
        }
        sheets.iter().rev().skip(1).for_each(|sheet| assert_eq!(editor.does(Command::Undo).sheet(), sheet));
        sheets.iter().skip(1).for_each(|sheet| assert_eq!(editor.does(Command::Redo).sheet(), sheet));
    }
}
