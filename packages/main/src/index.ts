// The entry `atomsheet`.
export * from '@atomsheet/core';
export * from '@atomsheet/system';
