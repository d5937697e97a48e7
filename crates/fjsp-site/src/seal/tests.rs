use super::*;
use crate::folder::sample;
use std::collections::BTreeSet;

const STAGED: [(&str, &str); 7] = [
    (PAGE, r#"<script src="build/boot.js">"#),
    (SERVICE_WORKER, "@BUILD@ @FILES@"),
    ("build/boot.js", "boot"),
    ("build/solver_bg.wasm", "solver"),
    ("icons/icon.svg", "icon"),
    ("library/kacem/k1.txt", "instance"),
    ("preview.png", "picture"),
];

fn id_after_editing(edited: Option<&str>) -> String {
    let (_guard, site) = sample(&STAGED);
    if let Some(name) = edited {
        site.write(name, site.text(name).unwrap() + " ").unwrap();
    }
    seal(&site).unwrap();
    site.text(SERVICE_WORKER).unwrap().split(' ').next().unwrap().to_owned()
}

#[test]
fn the_page_and_the_service_worker_name_the_renamed_folder() {
    let (_guard, site) = sample(&STAGED);
    seal(&site).unwrap();
    let id = id_after_editing(None);
    assert_eq!(site.text(PAGE).unwrap(), format!(r#"<script src="{id}/boot.js">"#));
    assert_eq!(
        site.text(SERVICE_WORKER).unwrap(),
        format!("{id} {id}/boot.js|{id}/solver_bg.wasm|icons/icon.svg|index.html")
    );
}

#[test]
fn any_change_to_the_program_gives_another_id() {
    let edits =
        [None, Some(PAGE), Some(SERVICE_WORKER), Some("build/solver_bg.wasm"), Some("icons/icon.svg")];
    assert_eq!(BTreeSet::from(edits.map(id_after_editing)).len(), edits.len());
}

#[test]
fn a_template_without_its_blank_fails_the_build() {
    let (_guard, site) = sample(&STAGED);
    site.write(SERVICE_WORKER, "@BUILD@").unwrap();
    assert_eq!(seal(&site).unwrap_err().to_string(), "service-worker.js should contain @FILES@");
}
