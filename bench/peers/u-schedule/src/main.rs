//! `u-schedule-peer MILLISECONDS SEED` reads jobs of operations of `[machine, time]` as JSON, and
//! prints the schedule of u-schedule's genetic search with tabu search.

use serde_json::json;
use std::collections::BTreeSet;
use std::error::Error;
use u_metaheur::ga::{GaConfig, GaRunner};
use u_schedule::Problem;
use u_schedule::ga::SchedulingGaProblem;
use u_schedule::models::{Activity, ActivityDuration, Resource, ResourceRequirement, Task};

type Operation = Vec<(u32, i64)>;

fn main() -> Result<(), Box<dyn Error>> {
    let numbers = std::env::args().skip(1).map(|word| word.parse()).collect::<Result<Vec<u64>, _>>()?;
    let [milliseconds, seed] = numbers[..] else { return Err("give the milliseconds and the seed".into()) };
    let jobs: Vec<Vec<Operation>> = serde_json::from_reader(std::io::stdin().lock())?;

    let machines: BTreeSet<u32> = jobs.iter().flatten().flatten().map(|option| option.0).collect();
    let resources = machines.iter().map(|machine| Resource::new(machine.to_string(), "machine")).collect();
    let tasks = jobs.iter().zip(1..).map(|(operations, job)| task(job, operations)).collect();
    let problem = SchedulingGaProblem::new(&Problem::new(tasks, resources).map_err(|e| format!("{e:?}"))?);
    // The population of its README's benchmark. Only the clock ends the run.
    let config = GaConfig::default()
        .with_population_size(50)
        .with_max_generations(1_000_000)
        .with_stagnation_limit(1_000_000)
        .with_parallel(false)
        .with_seed(seed)
        .with_time_limit_ms(milliseconds);
    let schedule = problem.decode(&GaRunner::run(&problem, &config)?.best);

    let mut operations = Vec::new();
    for placed in &schedule.assignments {
        operations.push(json!({
            "job": placed.task_id.parse::<u32>()?,
            "operation": placed.sequence,
            "machine": placed.resource_id.parse::<u32>()?,
            "start": placed.start_ms,
            "end": placed.end_ms,
        }));
    }
    println!("{}", json!({ "makespan": schedule.makespan_ms(), "operations": operations }));
    Ok(())
}

fn task(job: u32, operations: &[Operation]) -> Task {
    let activity = |(options, step): (&Operation, i32)| {
        let candidates = options.iter().map(|option| option.0.to_string()).collect();
        let activity = Activity::new(format!("{job}.{step}"), job.to_string(), step)
            .with_process_time(options[0].1)
            .with_requirement(ResourceRequirement::new("machine").with_candidates(candidates));
        options.iter().fold(activity, |activity, (machine, time)| {
            activity.with_duration_on(machine.to_string(), ActivityDuration::fixed(*time))
        })
    };
    operations.iter().zip(0..).map(activity).fold(Task::new(job.to_string()), Task::with_activity)
}
