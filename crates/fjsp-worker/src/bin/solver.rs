fn main() {
    fjsp_worker::solve::serve();
}
