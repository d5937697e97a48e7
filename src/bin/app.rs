fn main() {
    console_error_panic_hook::set_once();
    fjsp_lab::views::mount();
}
