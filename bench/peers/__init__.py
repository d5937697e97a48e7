"""Other solvers, behind the same call as ours."""
