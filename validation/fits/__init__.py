"""The fits to measurements that the manual quotes."""
