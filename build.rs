//! With `FJSP_SPLIT` set, as by `make site`, prepares the page for crates/fjsp-site to cut in two.

fn main() {
    println!("cargo::rerun-if-env-changed=FJSP_SPLIT");
    println!("cargo::rustc-check-cfg=cfg(split)");
    if std::env::var_os("FJSP_SPLIT").is_some() {
        println!("cargo::rustc-cfg=split");
        println!("cargo::rustc-link-arg-bins=--emit-relocs");
    }
}
