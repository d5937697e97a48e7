//! The part of a long list or table that is worth showing.

/// At most `limit` of the indices below `length`, rising: those nearest to one of `around`.
pub fn excerpt(length: usize, around: &[usize], limit: usize) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..length).collect();
    if length > limit {
        indices.sort_by_cached_key(|index| around.iter().map(|centre| centre.abs_diff(*index)).min());
        indices.truncate(limit);
        indices.sort_unstable();
    }
    indices
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_list_is_cut_to_the_surroundings_of_what_matters() {
        assert_eq!(excerpt(3, &[2], 3), [0, 1, 2]);
        assert_eq!(excerpt(100, &[], 3), [0, 1, 2]);
        assert_eq!(excerpt(100, &[99, 10], 5), [9, 10, 11, 98, 99]);
    }
}
