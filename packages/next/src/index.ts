'use client';

export { getDocumentProps } from './document';
export { NextStyleProvider, type NextStyleProviderProps } from './provider';
