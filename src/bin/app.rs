fn main() {
    fjsp_lab::mount();
}
