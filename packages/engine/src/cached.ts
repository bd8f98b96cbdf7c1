/** Works `derive` out once for each object, and keeps the result for as long as the object lives. */
export function cached<Key extends object, Result extends object | boolean>(
  derive: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = derive(key)));
    return result;
  };
}
