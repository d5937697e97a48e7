fn main() {
    fjsp_worker::import::serve();
}
