use crate::support::*;
use fjsp_core::paper::Parameters;
use fjsp_core::{Algorithm, Generator, Instance, Schedule, Time, check};
use fjsp_share::{LinkError, Work, link};

fn write(work: &Work) -> String {
    link::write(work, BASE).unwrap()
}

#[test]
fn random_shops_and_their_schedules_come_back() {
    for seed in 0..150_usize {
        let mut generator = Generator::default();
        (generator.jobs, generator.machines, generator.operations) =
            (1 + seed % 9, 1 + seed % 7, 1 + seed % 4);
        (generator.flexibility, generator.seed) = ((seed % 6) as f64 / 5.0, seed as u64);
        (generator.min_time, generator.max_time) = (0, [0, 2, 99, 1_000_000][seed / 4 % 4]);
        let mut draft = generator.generate().unwrap().to_draft();
        let divisor = [1, 10, 1_000][seed % 3];
        for option in
            draft.jobs.iter_mut().flat_map(|job| &mut job.operations).flat_map(|step| &mut step.options)
        {
            option.time = Time::from_thousandths(option.time.thousandths() / divisor);
        }
        draft.jobs.insert(seed % 2, Default::default());
        let work = solved(Instance::new(draft).unwrap(), Algorithm::Random);
        assert_eq!(open(&write(&work)), Ok(work), "seed {seed}");
    }
}

#[test]
fn the_instance_goes_alone_or_with_settings_or_with_a_schedule() {
    let full = full_work();
    for work in [
        Work { settings: None, schedule: None, ..full.clone() },
        Work { schedule: None, ..full.clone() },
        full,
    ] {
        let url = write(&work);
        assert!(
            url.strip_prefix(&format!("{BASE}#")).unwrap().bytes().all(|byte| byte.is_ascii_alphanumeric())
        );
        assert_eq!(open(&url), Ok(work));
    }
    assert_eq!(link::unpack(&link::pack(&workshop())), Ok(workshop()));
}

#[test]
fn idle_time_finer_than_the_instances_times_is_kept() {
    let mut placements = schedule(&ROWS).placements().to_vec();
    placements[4].start = Time::from_thousandths(7_125);
    placements[4].end = Time::from_thousandths(8_125);
    let work = Work { schedule: Some(placements.into()), ..full_work() };
    assert_eq!(open(&write(&work)), Ok(work));
}

#[test]
fn a_faulty_schedule_arrives_with_its_faults() {
    let mut placements =
        schedule(&[[1, 1, 3, 0, 3], [1, 1, 1, 9, 2], [9, 0, 40, 0, 1]]).placements().to_vec();
    placements[0].start = Time::from_thousandths(-1_500);
    for faulty in [Schedule::from(placements), Schedule::default()] {
        assert!(!check(&workshop(), &faulty).is_empty());
        let work = Work { schedule: Some(faulty), ..full_work() };
        assert_eq!(open(&write(&work)), Ok(work));
    }
}

#[test]
fn links_open_as_mail_and_chat_pass_them_on() {
    let (work, url) = (full_work(), write(&full_work()));
    let wrapped = |width: usize, gap: &str| {
        url.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap()).collect::<Vec<_>>().join(gap)
    };
    let encoded: String = url.bytes().map(|byte| format!("%{byte:02X}")).collect();
    let mut texts = vec![
        format!("{url}."),
        format!("({url})"),
        format!("<{url}>,"),
        format!("  {url}%29%2E\n"),
        format!("{url} see you on Monday"),
        format!("https://mail.example.org/?url={}&data=1", encoded.replace('%', "%25")),
        url.replace('#', "%23"),
        format!("> {url}"),
        format!("Mine is {url}, thanks"),
        format!("<a href=\"{url}\">mine</a>"),
        format!("[InternetShortcut]\r\nURL={url}\r\n"),
        format!("{}... <{url}>", &url[..70]),
        format!("https://urldefense.com/v3/__{}__;Iw!!key$", url.replace('#', "*")),
        format!("https://urldefense.proofpoint.com/v2/url?u={}&d=key", url.replace('#', "-23")),
        url[BASE.len()..].into(),
        encoded,
    ];
    texts.extend(["\n", "\r\n> > ", "%0D%0A", "%20", "=\r\n", "\u{200b}"].map(|gap| wrapped(72, gap)));
    for text in texts {
        assert!(link::is_link(&text), "{text}");
        assert_eq!(open(&text).as_ref(), Ok(&work), "{text}");
        assert_eq!(link::read(&text).unwrap().fragment().unwrap(), url[BASE.len() + 1..]);
    }
    for width in 1..60 {
        assert_eq!(open(&wrapped(width, "\n")).as_ref(), Ok(&work), "lines of {width}");
    }
}

#[test]
fn a_fragment_opens_without_its_mark() {
    let url = write(&full_work());
    let bare = &url[BASE.len() + 1..];
    for text in
        [bare.to_owned(), format!(" \"{bare}\".\n"), format!("{}\n{} is #1", &bare[..60], &bare[60..])]
    {
        assert!(link::is_link(&text), "{text}");
        assert_eq!(open(&text), Ok(full_work()), "{text}");
    }
    for (text, error) in
        [(bare[..20].to_owned(), LinkError::Cut), (bare.replacen("1s", "1t", 1), LinkError::Altered)]
    {
        assert!(link::is_link(&text), "{text}");
        assert_eq!(open(&text), Err(error));
    }
    assert!(!link::is_link("fjsp10x10instance01.txt"));
}

#[test]
fn file_names_and_contents_are_not_links() {
    for text in
        ["fjsp1.txt", "shops/#3.fjs", "# fjsp 10x5\n2 2", "#fjsp instance\n2 2", "2 2\n# https://example.org"]
    {
        assert!(!link::is_link(text), "{text}");
    }
    let url = write(&full_work());
    for file in [
        "https://example.org/mk01\n1 1\n1 1 1 3".to_owned(),
        format!("# From {url}\n1 1\n1 1 1 3"),
        format!(r#"{{"source":"{url}"}}"#),
    ] {
        assert!(!link::is_link(&file), "{file}");
    }
    assert_eq!(open(BASE), Err(LinkError::NotALink));
    assert_eq!(open(&format!("{BASE}#/lessons")), Err(LinkError::NotALink));
}

#[test]
fn a_link_cut_anywhere_is_called_cut() {
    let url = write(&full_work());
    for end in BASE.len() + 2..url.len() {
        for tail in ["", ".", "…", "...)"] {
            assert_eq!(open(&format!("{}{tail}", &url[..end])), Err(LinkError::Cut), "{end}{tail}");
        }
    }
    let other = write(&Work { schedule: None, ..full_work() });
    assert_eq!(open(&format!("{}... <{other}>", &url[..70])), Err(LinkError::Cut));
    assert_eq!(open(&format!("{} and here is what I found", &url[..url.len() - 9])), Err(LinkError::Cut));
}

#[test]
fn a_link_with_any_character_changed_is_called_altered() {
    let url = write(&full_work());
    for at in BASE.len() + 1..url.len() {
        for other in ["A", "z", "7"].into_iter().filter(|other| *other != &url[at..=at]) {
            assert_eq!(open(&[&url[..at], other, &url[at + 1..]].concat()), Err(LinkError::Altered), "{at}");
        }
    }
    assert_eq!(open(&[&url[..90], "_", &url[91..]].concat()), Err(LinkError::Altered));
    assert_eq!(open(&[&url[..90], "x", &url[90..]].concat()), Err(LinkError::Altered));
}

#[test]
fn standard_instances_meet_the_size_targets() {
    for (name, most) in [("mfjs10", 600), ("mk10", 1_900)] {
        let Some(instance) = standard(name) else { return };
        let mut work = solved(instance, Algorithm::Paper);
        work.settings.as_mut().unwrap().paper = Some(Parameters::for_instance(&work.instance));
        let url = write(&work);
        let length = url.len() - BASE.len() - 1;
        println!("{name}: {length} characters");
        assert!(length <= most, "{name}: {length}");
        assert_eq!(open(&url), Ok(work));
    }
}

#[test]
fn a_large_library_instance_goes_by_name_and_hash() {
    let Some(instance) = standard("mk15") else { return };
    let mut draft = instance.to_draft();
    draft.machines.push("Spare".into());
    let work = solved(Instance::new(draft).unwrap(), Algorithm::Ect);
    let url = link::write(&work, &format!("{BASE}{}/", "a".repeat(500))).unwrap();
    assert_eq!(link::length_warning(&url), None);
    let packed = link::read(&url).unwrap();
    assert_eq!(packed.library(), Some("mk15"));
    assert_eq!(packed.open(Some(&instance)), Ok(work));
    assert_eq!(packed.open(None), Err(LinkError::LibraryMissing("mk15".into())));
    assert_eq!(packed.open(Some(&workshop())), Err(LinkError::LibraryDiffers("mk15".into())));
}

#[test]
fn any_other_large_instance_goes_whole_with_a_warning() {
    let mut generator = Generator::default();
    generator.jobs = 200;
    let work = solved(generator.generate().unwrap(), Algorithm::Ect);
    let url = write(&work);
    assert!(link::length_warning(&url).unwrap().contains("may cut it"));
    assert_eq!(open(&url), Ok(work));
}
