"""Many designs of one case: the best that passes (`sizing`), a target (`backwards`), and a table's rows (`batches`)."""
