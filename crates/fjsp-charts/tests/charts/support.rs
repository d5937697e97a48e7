use fjsp_charts::{Frame, Theme};
use fjsp_core::{
    Algorithm, Draft, Generator, Instance, JobDraft, JobId, MachineId, OperationDraft, Placement, Schedule,
    Search, Settings, Time,
};

pub const FRAME: Frame = Frame { width: 900.0, height: 300.0, font: 13.0, theme: Theme::LIGHT };

/// Job, operation and machine count from 1.
pub fn schedule(bars: &[(usize, u32, usize, u32, u32)]) -> Schedule {
    let placement = |&(job, operation, machine, start, end): &(usize, u32, usize, u32, u32)| Placement {
        job: JobId::from_index(job - 1),
        operation,
        machine: MachineId::from_index(machine - 1),
        start: Time::whole(start),
        end: Time::whole(end),
    };
    bars.iter().map(placement).collect::<Vec<_>>().into()
}

/// Everything in it has this name. Its schedule is:
///
/// ```text
///     0     3   5   7       11
/// M1  [O1,1 ]       [O2,2   ]
/// M2        [1,2][2,1]
/// M3
/// ```
pub fn small(name: &str) -> (Instance, Schedule) {
    let job = |first, second| {
        JobDraft::new(name, vec![OperationDraft::whole(name, first), OperationDraft::whole(name, second)])
    };
    let jobs = vec![job(&[(0, 3), (1, 5)], &[(1, 2)]), job(&[(1, 2)], &[(0, 4), (1, 1)])];
    let instance = Instance::new(Draft::new(name, vec![name.to_owned(); 3], jobs)).unwrap();
    (instance, schedule(&[(1, 1, 1, 0, 3), (1, 2, 2, 3, 5), (2, 1, 2, 5, 7), (2, 2, 1, 7, 11)]))
}

pub fn random(jobs: usize, machines: usize, operations: usize) -> (Instance, Schedule) {
    let mut shape = Generator::default();
    (shape.jobs, shape.machines, shape.operations, shape.flexibility) = (jobs, machines, operations, 0.1);
    let instance = shape.generate().unwrap();
    let schedule = Search::new(&instance, &Settings::new(Algorithm::Random), 0, None).unwrap().best();
    (instance, schedule)
}

/// The words in an SVG file, which must be well formed, hold plain shapes only, and have finite numbers.
pub fn texts(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let plain = ["svg", "title", "desc", "rect", "polygon", "polyline", "circle", "text"];
    for element in document.descendants().filter(roxmltree::Node::is_element) {
        assert!(plain.contains(&element.tag_name().name()), "{element:?}");
        let broken = |value: &str| ["NaN", "inf", "214748364"].iter().any(|sign| value.contains(sign));
        assert!(!element.attributes().any(|attribute| broken(attribute.value())), "{element:?}");
    }
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.map(|node| node.text().unwrap_or_default().trim().to_owned()).collect()
}

#[track_caller]
pub fn assert_shows(svg: &str, expected: &[&str]) {
    let texts = texts(svg);
    for words in expected {
        assert!(texts.iter().any(|text| text == words), "{words:?} is not in {texts:?}");
    }
}
