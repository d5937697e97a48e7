//! Files as version 1 wrote them. They must stay readable, so never edit them.
//! `make lint` checks the JSON against the published schema.

use crate::support::{file, reading, shop};
use fjsp_core::Instance;
use fjsp_formats::{Format, InstanceDocument, write};

#[test]
fn the_first_version_is_still_read_and_is_what_we_write() {
    for format in Format::ALL {
        let bytes = file(&format!("workshop-1.{}", format.extension()));
        let instance = reading(&bytes).instance;
        assert_eq!(shop(&instance), "1:3 2:5.125, 2:2 | 1:4");
        assert_eq!(write(&instance, format).as_bytes(), bytes);
    }
}

#[test]
fn a_project_file_reads_the_document_as_we_do() {
    let bytes = file("workshop-1.json");
    let document: InstanceDocument = serde_json::from_slice(&bytes).unwrap();
    assert_eq!(Instance::try_from(document).unwrap(), reading(&bytes).instance);
}
