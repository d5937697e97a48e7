//! Faults that users of other tools have reported.

use crate::support::Lab;
use fjsp_core::Algorithm;
use serde_json::Value;
use std::collections::HashSet;

/// Every algorithm gives a valid schedule, and every search the optimum. Returns the last search's.
fn solve_to(optimum: f64, instance: &str) -> Value {
    let (lab, mut found) = (Lab::new(), Value::Null);
    lab.write("shop.fjs", instance);
    for algorithm in Algorithm::ALL {
        let line =
            format!("solve shop.fjs -a {algorithm} --seed 1 --threads 2 --iterations 4000 --json -o out.csv");
        let result = lab.run(&line).json();
        lab.run("check shop.fjs out.csv").ok();
        if !algorithm.is_dispatch_rule() {
            assert_eq!(result["makespan"], optimum, "{algorithm}");
            found = result;
        }
    }
    found
}

/// The colours that an SVG fills with.
fn fills(svg: &str) -> HashSet<&str> {
    svg.split("fill=\"").skip(1).filter_map(|rest| rest.split('"').next()).collect()
}

#[test]
fn an_operation_of_zero_duration_keeps_its_place_in_the_job() {
    let operations = &solve_to(7.0, "2 3\n3 1 1 4 1 2 0 1 3 3\n1 1 3 2\n")["operations"];
    assert_eq!([&operations[1]["start"], &operations[1]["end"], &operations[2]["start"]], [4, 4, 4]);
}

#[test]
fn an_operation_of_zero_duration_is_in_the_chart() {
    let chart = |instance| Lab::new().pipe(instance, "solve - --algorithm spt --gantt -").ok();
    let (with, without) = (chart("1 2\n2 1 1 4 1 2 0\n"), chart("1 2\n1 1 1 4\n"));
    assert!(with.matches('<').count() > without.matches('<').count());
}

#[test]
fn a_job_may_visit_a_machine_twice() {
    solve_to(9.0, "2 2\n3 1 1 2 1 2 3 1 1 4\n1 1 1 3\n");
}

#[test]
fn jobs_may_differ_in_length() {
    solve_to(8.0, "3 2\n1 1 1 5\n4 1 2 1 1 2 1 1 2 1 1 1 1\n2 1 1 2 1 2 2\n");
}

#[test]
fn one_job_one_machine_and_decimal_times_are_solved() {
    solve_to(5.0, "1 2\n2 2 1 2 2 4 1 2 3\n");
    solve_to(3.875, "2 1\n1 1 1 1.5\n2 1 1 2.25 1 1 0.125\n");
}

#[test]
fn a_job_without_operations_gets_a_warning() {
    let instance = "3 2\n1 1 1 4\n0\n1 1 2 3\n";
    Lab::new().pipe(instance, "solve -").warns("job 2").ok();
    assert_eq!(solve_to(4.0, instance)["operations"][1]["job"], 3);
}

#[test]
fn an_operation_that_no_machine_can_run_is_named() {
    Lab::new().pipe("2 2\n1 1 1 4\n2 1 2 3 0\n", "solve -").refuses("job 2, operation 2");
}

#[test]
fn more_than_twenty_jobs_have_their_own_colours_and_labels() {
    let lab = Lab::new();
    let instance = lab.run("generate --jobs 30 --operations 1 --seed 1").ok();
    let chart = lab.pipe(&instance, "solve - --algorithm spt --gantt -").ok();
    assert!(fills(&chart).len() > 20);
    assert!((1..=30).all(|job| chart.contains(&format!("J{job}"))));
}

#[test]
fn the_user_is_told_what_a_time_limit_does_to_the_cooling() {
    let lab = Lab::new();
    lab.run("solve bakery --algorithm paper --stages 100000000 --time 0.05").warns("cut short").ok();
    assert!(lab.run("solve bike-workshop --algorithm anneal --time 0.05").ok().contains("fitted"));
}
