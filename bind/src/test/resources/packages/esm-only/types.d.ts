export default function greet(name: string): string;
