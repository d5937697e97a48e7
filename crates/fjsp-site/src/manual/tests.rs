use super::*;
use crate::folder::sample;

#[test]
fn links_lead_to_pages_and_the_sites_files_or_become_text() {
    let text = render(
        "## The paper's `se2`\n[a](b.md#c) [d](../public/e.json) [f](../Makefile) [g](https://h.example/i.md)",
    );
    let expected = r#"<h2 id="the-papers-se2">The paper's <code>se2</code></h2>
<p><a href="b.html#c">a</a> <a href="../e.json">d</a> f <a href="https://h.example/i.md">g</a></p>
"#;
    assert_eq!(text, expected);
}

#[test]
fn every_page_of_the_docs_is_there_and_every_link_between_them_holds() {
    let (source, (_guard, manual)) = (Folder::new(env!("CARGO_MANIFEST_DIR")).below("../.."), sample(&[]));
    write(&source, &manual).unwrap();
    let docs = source.below("docs").files().unwrap();
    for name in docs.iter().filter_map(|name| Some(format!("{}.html", name.strip_suffix(".md")?))) {
        let text = manual.text(&name).unwrap();
        let links =
            text.split(" href=\"").chain(text.split(" src=\"")).filter(|rest| !rest.starts_with("<!"));
        let links = links.filter_map(|rest| rest.split('"').next());
        for link in links.filter(|link| !link.contains("://") && !link.starts_with("../")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = manual.text(if file.is_empty() { &name } else { file }).unwrap();
            assert!(anchor.is_empty() || target.contains(&format!("id=\"{anchor}\"")), "{name}: {link}");
        }
    }
}
