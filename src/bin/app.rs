fn main() {
    fjsp_lab::views::mount();
}
